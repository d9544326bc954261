using System.Text.RegularExpressions;
using Snip.Core.Templates.Codecs;
using static Snip.Core.Secrets.SecretPatterns;

namespace Snip.Core.Secrets;

/// <summary>Where a secret stands in a line, less the quotes around it.</summary>
/// <param name="Name">A placeholder's name for it, which marks that placeholder as secret.</param>
public sealed record SecretSpan(int Start, int End, string Name);

/// <summary>Finds the passwords and tokens in a typed line. In doubt, it takes a value for one.</summary>
public static class SecretFinder
{
    /// <summary>The name of a secret that is known by its shape, and not by what stands before it.</summary>
    internal const string TokenName = "token";

    // In random text, at least this share of the characters differ in kind from the one before.
    private const double LeastShareOfChanges = 4.0 / 9;

    private static readonly string[] HarmlessValues = ["true", "false", "yes", "no", "none", "null", "0", "1"];

    // These name a switch, or a way to get a secret, as `--password-stdin` does.
    private static readonly string[] HarmlessWords =
    [
        "no",
        "ask",
        "prompt",
        "stdin",
        "show",
        "with",
        "skip",
        "helper",
        "thru",
    ];

    public static bool HoldsSecret(string line) => Candidates(line).Any();

    /// <summary>In the order of the line, and never overlapping.</summary>
    public static List<SecretSpan> Find(string line)
    {
        var spans = new List<SecretSpan>();
        foreach (var span in Candidates(line).OrderBy(span => span.Start))
        {
            if (spans is [.., var last] && span.Start < last.End)
            {
                spans[^1] = last with { End = Math.Max(last.End, span.End) };
            }
            else
            {
                spans.Add(span);
            }
        }

        return spans;
    }

    private static IEnumerable<SecretSpan> Candidates(string line)
    {
        if (SecretWord().IsMatch(line))
        {
            foreach (var span in Named(line).Concat(Spans(AuthorizationHeader(), line, TokenName)))
            {
                yield return span;
            }
        }

        var passwords = Spans(PasswordInAddress(), line, "password").Concat(Spans(JoinedPassword(), line, "password"));
        if (ProgramWithPassword().IsMatch(line))
        {
            passwords = passwords.Concat(Spans(PasswordOfProgram(), line, "password"));
        }

        var random = Spans(LongWord(), line, TokenName).Where(span => LooksRandom(line.AsSpan()[span.Start..span.End]));
        foreach (var span in passwords.Concat(Spans(KnownToken(), line, TokenName)).Concat(random))
        {
            yield return span;
        }
    }

    private static IEnumerable<SecretSpan> Spans(Regex pattern, string line, string name)
    {
        for (var match = pattern.Match(line); match.Success; match = match.NextMatch())
        {
            if (ToSpan(match, line, name) is { } span)
            {
                yield return span;
            }
        }
    }

    private static IEnumerable<SecretSpan> Named(string line)
    {
        for (var match = NamedValue().Match(line); match.Success; match = match.NextMatch())
        {
            if (SecretName(match.Groups["name"].Value) is { } name && ToSpan(match, line, name) is { } span)
            {
                yield return span;
            }
        }
    }

    private static string? SecretName(string typed)
    {
        var name = Casing.JoinWords(typed, '-').ToLowerInvariant();
        var isHarmless = typed is "PWD" or "OLDPWD" || name.Split('-').Any(HarmlessWords.Contains);
        if (isHarmless || name.EndsWith("authorization", StringComparison.Ordinal))
        {
            return null;
        }

        if (SecretNames.Includes(name))
        {
            return char.IsAsciiLetter(name[0]) ? name : "secret";
        }

        return typed.EndsWith("_KEY", StringComparison.Ordinal) ? "secret-key" : null;
    }

    private static SecretSpan? ToSpan(Match match, string line, string name)
    {
        var secret = match.Groups["secret"];
        var isInSingleQuotes = secret.Index > 0 && line[secret.Index - 1] == '\'';
        var isReference = Reference().IsMatch(secret.ValueSpan) && !(isInSingleQuotes && secret.Value[0] == '$');
        if (isReference || HarmlessValues.Contains(secret.Value, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        return new SecretSpan(secret.Index, secret.Index + secret.Length, name);
    }

    // In random text, digits, capitals and small letters change places far more often than in a name.
    private static bool LooksRandom(ReadOnlySpan<char> text)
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

        var hasAllKinds =
            text.ContainsAnyInRange('a', 'z') && text.ContainsAnyInRange('A', 'Z') && text.ContainsAnyInRange('0', '9');
        return hasAllKinds && (double)changes / text.Length >= LeastShareOfChanges;
    }
}
