using System.Buffers;
using System.Text.RegularExpressions;

namespace Snip.Core.Secrets;

/// <summary>Judges a value by how it looks.</summary>
internal static partial class SecretLooks
{
    private const int ShortestPassword = 7;
    private const int ShortestKey = 16;

    // In random text, at least this share of the characters differ in kind from the one before.
    private const double LeastShareOfChanges = 0.42;

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF-");

    public static bool Fits(string value, Needs needs)
    {
        var hasLooks = needs switch
        {
            Needs.Anything => value.Length > 0,
            Needs.Mixture => IsMixed(value) && !NameOrPath().IsMatch(value),
            Needs.Key => value.Length >= ShortestKey && (IsHex(value) || IsRandom(value, leastKinds: 2)),
            _ => false,
        };
        return hasLooks && !SecretNames.IsHarmlessValue(value) && !Reference().IsMatch(value);
    }

    public static bool IsHex(ReadOnlySpan<char> text) =>
        !(text is ['0', 'x', .. var digits] ? digits : text).ContainsAnyExcept(HexDigits) && IsMixed(text);

    // In random text, digits, capitals and small letters change places far more often than in a name.
    public static bool IsRandom(ReadOnlySpan<char> text, int leastKinds)
    {
        var changes = 0;
        for (var at = 1; at < text.Length; at++)
        {
            var areLettersOrDigits = char.IsLetterOrDigit(text[at - 1]) && char.IsLetterOrDigit(text[at]);
            if (areLettersOrDigits && char.GetUnicodeCategory(text[at - 1]) != char.GetUnicodeCategory(text[at]))
            {
                changes++;
            }
        }

        // With fewer kinds there are fewer changes.
        var kinds = KindsIn(text);
        return kinds >= leastKinds && changes >= text.Length * LeastShareOfChanges * kinds / 3;
    }

    /// <summary>As a site's rules for passwords demand, such as `Tr0ub4dor&amp;3`.</summary>
    public static bool IsStrongPassword(string text) =>
        text.AsSpan().ContainsAny("!#$&") && KindsIn(text) == 3 && PasswordCharacters().IsMatch(text);

    private static bool IsMixed(ReadOnlySpan<char> text) => text.Length >= ShortestPassword && KindsIn(text) > 1;

    private static int KindsIn(ReadOnlySpan<char> text) =>
        (text.ContainsAnyInRange('a', 'z') ? 1 : 0)
        + (text.ContainsAnyInRange('A', 'Z') ? 1 : 0)
        + (text.ContainsAnyInRange('0', '9') ? 1 : 0);

    [GeneratedRegex(@"^[A-Za-z0-9][\w!#$&@%^*-]{7,40}$")]
    private static partial Regex PasswordCharacters();

    // `my-app2`, `MyProject`, `src/Main2`, `v1.2`, `80,443`
    [GeneratedRegex(@"^[a-z0-9]+([_-][a-z0-9]{1,12})+$|^(?>[A-Z]?[a-z]+[_-]?)+$|[/.,:=(\s]")]
    private static partial Regex NameOrPath();

    /// <summary>What only says where a secret is, or stands for one.</summary>
    [GeneratedRegex(
        """
            ^( \$[({] | \$[\w.:$/\[\]@-]+$ | [`(] | %\w+%$ | %[sq]$ | \\\d        # $TOKEN, $(pass show db), %TOKEN%
             | @?(~|\.\.?)/ | @?/[a-z]+/ | (@|[a-z._-]+/)[a-z./_-]+$ | [A-Z]:\\ # ~/token, /run/secrets/db, @body
             | (env|file|fd|arn|https?|op|vault|secretref|keyvaultref): | os\.(environ|getenv) | process\.env
             | [x*.•-]+$ | \[?\^ | [\d.]+(:[\d.]+)+(/\w+)?$ | \d+(\.\d+)+$ )     # xxx, 8080:80, 1.2
            | <[A-Za-z][\w\ |-]{0,60}> | \{\{ | \.\* | \.(txt|json|ya?ml|pem|key|env|p12|gpg|conf|jar)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Reference();
}
