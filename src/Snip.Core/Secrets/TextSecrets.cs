using System.Buffers;
using System.Text.RegularExpressions;
using Snip.Platform;

namespace Snip.Core.Secrets;

/// <summary>Finds secrets inside one word's value: in an address, a header, JSON, SQL or a file's lines.</summary>
internal static partial class TextSecrets
{
    public const int ShortestToken = 19;

    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;
    private const int CommitDigits = 40;
    private const int LongestReread = 100;

    private static readonly string[] TokenStarts =
    [
        .. EmbeddedFiles.Words(typeof(TextSecrets).Assembly, "token-shapes.txt"),
    ];
    private static readonly SearchValues<string> AnyTokenStart = SearchValues.Create(
        TokenStarts,
        StringComparison.Ordinal
    );

    /// <summary>The tokens of known services, and private keys.</summary>
    public static IEnumerable<SecretSpan> Shaped(string text)
    {
        var at = 0;
        while (text.Length - at >= ShortestToken && text.AsSpan(at).IndexOfAny(AnyTokenStart) is >= 0 and var ahead)
        {
            at += ahead;
            var start = TokenStarts.Where(known => text.AsSpan(at).StartsWith(known)).MaxBy(known => known.Length)!;
            var isAddress = start.Contains('/');
            if (!isAddress && at > 0 && (char.IsLetterOrDigit(text[at - 1]) || text[at - 1] == '_'))
            {
                at++;
                continue;
            }

            var rest = (isAddress ? RestOfAddress() : RestOfToken()).Match(text, at + start.Length);
            var end = at + start.Length + rest.Length;
            if (rest.Length >= 16 && UnlikeWords().IsMatch(rest.ValueSpan))
            {
                yield return new SecretSpan(isAddress ? rest.Index : at, end, "token");
            }

            at = end;
        }
    }

    /// <summary>What is secret by its name or by the words around it.</summary>
    public static IEnumerable<SecretSpan> Named(string text)
    {
        for (var match = Phrase().Match(text); match.Success; match = match.NextMatch())
        {
            var secret = match.Groups["password"].Success ? match.Groups["password"] : match.Groups["token"];
            if (SecretLooks.Fits(secret.Value, Needs.Anything))
            {
                yield return new SecretSpan(secret.Index, secret.Index + secret.Length, secret.Name);
            }
        }

        var at = 0;
        while (text.AsSpan(at).ContainsAny("=:,>") && NameAndSign().Match(text, at) is { Success: true } pair)
        {
            at = pair.Index + pair.Length;
            var name = pair.Groups["name"].Value;
            var needs = SecretNames.Judge(name);
            if (needs != Needs.Never && ValueAfter(pair, text) is { Success: true } value)
            {
                var isSecret = SecretLooks.Fits(value.Value, needs);
                if (isSecret)
                {
                    yield return new SecretSpan(
                        value.Index,
                        value.Index + value.Length,
                        SecretNames.ForPlaceholder(name)
                    );
                }

                at = isSecret || value.Length > LongestReread ? value.Index + value.Length : at;
            }
        }
    }

    /// <summary>Random text that nothing names, unless it seems to be a hash.</summary>
    /// <param name="before">The word before this one.</param>
    /// <param name="lineHasHashes">Whether any word of the line speaks of hashes.</param>
    public static IEnumerable<SecretSpan> Random(string text, string before, Func<bool> lineHasHashes)
    {
        for (var match = LongWord().Match(text); match.Success; match = match.NextMatch())
        {
            var word = match.Value;
            var isHex = SecretLooks.IsHex(word);
            var isSecret = isHex
                ? word.Length >= 32
                    && word.Replace("0x", "").Length != CommitDigits
                    && !word.Contains('-')
                    && !lineHasHashes()
                : SecretLooks.IsRandom(word, leastKinds: 3) && !word.StartsWith("sha", StringComparison.Ordinal);
            var lead = match.Index > 0 ? text[Math.Max(0, match.Index - 20)..match.Index] : before;
            if (isSecret && !SecretNames.SpeakOfHashes(lead))
            {
                yield return new SecretSpan(match.Index, match.Index + match.Length, "token");
            }
        }
    }

    private static Group ValueAfter(Match pair, string text)
    {
        var pattern = pair.Groups["header"].Success ? HeaderValue() : Value();
        return pattern.Match(text, pair.Index + pair.Length).Groups["secret"];
    }

    [GeneratedRegex(@"\G[\w.+=~-]*")]
    private static partial Regex RestOfToken();

    [GeneratedRegex(@"\G[\w/:@-]*")]
    private static partial Regex RestOfAddress();

    // Twelve letters and digits in a row, with a digit among them or capitals side by side.
    [GeneratedRegex("(?=[a-zA-Z]{0,11}[0-9]|[a-zA-Z]{0,10}[A-Z]{2})[a-zA-Z0-9]{12}")]
    private static partial Regex UnlikeWords();

    // A whole argument or value, and not a part of a path or a web address.
    [GeneratedRegex("""(?<![^\s"'=:])[A-Za-z0-9+](?>[\w+/-]{23,}={0,2})(?![^\s"'&,;])""")]
    private static partial Regex LongWord();

    [GeneratedRegex(
        """
            (?<![\w.-]) (?<name>(?>[\w.-]{1,64}))
            (?: (\\?["']\]?|\])? \ {0,20} (=>|:?=(?!=)) \ {0,3}    # a=b, 'a' => 'b'
              | \\?["']\ ?:\s{0,3} | :\ ?(?=\\?["'])               # "a": "b", a: 'b'
              | (?<![/:][\w.-]+) (?<header>:)[\ \t]{0,20}          # a: b
              | (?<=\(["'][\w.-]+) ["'],\ ?(?=["'])                # set('a', 'b')
              | (?<=<[\w.-]+) >(?=[^<\s]{1,200}</) )               # <a>b</a>
            """,
        Options
    )]
    private static partial Regex NameAndSign();

    // In any quotes, or bare. A bare one runs on past a `&`, `;` or `,` unless another name follows.
    [GeneratedRegex(
        """
            \G (?> (\\?["'])? ((?i:bearer|basic|token)\ )? )
            (?: (?<=\\"\w*\ ?) (?<secret>[^"]+?) \\"
              | (?<="\w*\ ?) (?<secret>(?>\\.|[^"\\])+) "
              | (?<='\w*\ ?) (?<secret>[^']+) '
              | (?<secret>[^\s"']+?) (?=$|[\s"'}]|</|\)+(\s|;|$)|\\?[&;,](\ ?[\w.\ -]{1,40}=|[\s&"']|$)) )
            """,
        Options
    )]
    private static partial Regex Value();

    // One word up to the end, or else it is a sentence, as in `token: check its age`. Cookies come in rows.
    [GeneratedRegex(
        """
            \G (?: (?<=(?i:cookie):\ ?) (?<secret>[^"'\n]+)
                 | ((?<=(?i:authorization):\ ?)[\w-]+\ +|(?i:bearer|basic|token)\ +)?
                   (?<secret>(?>[^\s"',}\\]{1,4000})) (?=\ ?($|[\r\n"',}\\\#])) )
            """,
        Options
    )]
    private static partial Regex HeaderValue();

    [GeneratedRegex(
        """
            ://[^\s/:]{0,100}:(?<password>[^\s"/]{1,200})@(?=[\w$\[{])             # ftp://me@example.com:x@host
            | ://[^\s/:@]{0,64}:(?!\d+[/?])(?<password>[^\s"'@]{1,200})@(?=\w)     # the same, with a slash in it
            | ://(?<token>[\w-]{20,200})@
            | :(?<=(^|[\s"'=])(?!npm:|jsr:|mailto:|github:|docker:)[\w./-]{1,64}:) # me:x@host, but not app:1@sha256:…
              (?<password>[^\s"'/]{1,200})@(?!sha\d+:|\d+(\.\d+){0,2}(\s|$))(?=\w)
            | \ (?<=\bbearer\ )(?=[a-z]{0,40}[\d_.-])(?<token>[\w.~+/=-]{8,})
            | '(?<=\b(identified\ (with\ \w+\ )?by|password)[\ (]N?')(?<password>[^']+)'
            | \ (?<=\buser\ \S{1,100}\ identified\ by\ )"?(?<password>[^\s"';]+)
            | \ (?<=\blogin\s\S{1,100}\s+password\ )(?<password>[^\s"']+)(?=$|[\n"'])                      # .netrc
            | \((?<=(auth|login|credential)=?\()["'][^"']{1,64}["'],\ ?["'](?<password>[^"']+)         # auth('me', 'x')
            | (?<token>-----BEGIN\ [A-Z\ ]{0,20}PRIVATE\ KEY[^"']*)
            """,
        Options | RegexOptions.IgnoreCase
    )]
    private static partial Regex Phrase();
}
