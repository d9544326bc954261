using System.Text.RegularExpressions;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Snippets;

/// <summary>Where a secret stands in a line, less the quotes around it.</summary>
/// <param name="Name">A placeholder's name for it, which marks that placeholder as secret.</param>
public sealed record SecretSpan(int Start, int End, string Name);

/// <summary>Finds the passwords and tokens in a typed line. In doubt, it takes a value for one.</summary>
public static partial class SecretFinder
{
    // A value in any quotes, or bare. A bare one runs on past a `&` or `;` unless another name follows.
    private const string Value = """
        (?: \\"(?<secret>[^"]+?)\\" | "(?<secret>(?:\\.|[^"\\])+)" | \$?'(?<secret>[^']+)'
          | (?<secret>(?:\\.|[^\s"'&;|)]|[&;](?![\w.-]+=|[\s&"']|$))+) )
        """;

    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    private static readonly string[] HarmlessValues = ["true", "false", "yes", "no", "none", "null", "0", "1"];

    // These name a switch, or a way to get a secret, as `--password-stdin` does.
    private static readonly string[] HarmlessWords = ["no", "ask", "prompt", "stdin", "show", "with", "skip", "helper"];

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
            foreach (var span in Named(line).Concat(Spans(AuthorizationHeader(), line, "token")))
            {
                yield return span;
            }
        }

        var passwords = Spans(PasswordInAddress(), line, "password").Concat(Spans(JoinedPassword(), line, "password"));
        if (ProgramWithPassword().IsMatch(line))
        {
            passwords = passwords.Concat(Spans(PasswordOfProgram(), line, "password"));
        }

        var random = Spans(LongWord(), line, "token").Where(span => LooksRandom(line.AsSpan()[span.Start..span.End]));
        foreach (var span in passwords.Concat(Spans(KnownToken(), line, "token")).Concat(random))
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
        return hasAllKinds && changes * 9 >= text.Length * 4;
    }

    /// <summary>A variable, a substitution or a placeholder only says where a secret is.</summary>
    [GeneratedRegex(@"^(\$[({]|\$(env[:.])?[A-Za-z_]\w*$|\$\d$|`|\(|<[\w-]+>$|\{\{)", RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();

    /// <summary>Spares most lines the slower patterns.</summary>
    [GeneratedRegex(
        "pass|pw|psw|token|secret|key|auth|cred|cookie|pin|otp|jwt|psk|bearer|session|phrase|_pat|connection",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SecretWord();

    /// <summary>
    /// `NAME=x`, `--name x`, `"name": "x"`, a header's `Name: x`, and `set NAME x`. Only the name is consumed, so that
    /// `--env=TOKEN=x` is found too.
    /// </summary>
    [GeneratedRegex(
        $$"""
            (?<![\w-]) (?:--|-(?=[a-z_-]+\ )) (?<name>[A-Za-z][\w-]{1,60}) (?= \ +(?![-<>]) {{Value}} )
            | (?<![\w-]) -{0,2}(?<name>\w[\w-]{1,60}) (?= (?: \\?["']\ ?:\ ? | = | \ =\  | :\ ) {{Value}} )
            | (?<=["']) (?<name>[A-Za-z][\w-]{1,60}) (?= :(?!//) {{Value}} )
            | (?<=\b(?:set|setenv|config)\ (?:-\S+\ )*(?:\S*[.:])?) (?<name>\w[\w-]{1,60}) (?= \ +(?![-<>]) {{Value}} )
            """,
        Options
    )]
    private static partial Regex NamedValue();

    [GeneratedRegex(
        """
            authorization\\?["']?\ ?[:=]\ ?\\?["']? (?>(?:(?:bearer|basic|token|apikey|bot|oauth)\ +)?)
              (?<secret>[^\s"'\\]+)
            | \bbearer\ +(?<secret>[^\s"'\\]{8,})
            | \bcookie:\ ?(?<secret>[^"'\n]+)
            | \bpass:(?<secret>[^\s"']+)
            | \bpassword\ +'(?<secret>[^']+)'
            """,
        Options | RegexOptions.IgnoreCase
    )]
    private static partial Regex AuthorizationHeader();

    /// <summary>`user:password@host`, but not an image's `name:tag@sha256:…` or a package's `npm:name@1`.</summary>
    [GeneratedRegex(
        """
            ://[^\s/:@]{0,64}:(?!\d+/)(?<secret>[^\s"']{1,200})@(?=[\w$\[{])
            | ://(?<secret>[\w-]{20,200})@
            | (?<=^|[\s"'=])(?!(?:npm|jsr|mailto|github|docker):)[\w.-]{1,64}
              :(?<secret>[^\s"'/]{1,200})@(?!sha\d+:)(?=\w)
            """,
        Options
    )]
    private static partial Regex PasswordInAddress();

    /// <summary>`-pS3cret` for any program, but not a port, a few flags in a row or an option like `-print0`.</summary>
    [GeneratedRegex(
        $$"""
            \ -p (?!rint|ix_|kcs|bkdf|rofile|ass|key|roperty|lugin|[:=]
                |[\d:./]+(?:tcp|udp)?(?:\s|$)|[a-z_-]+(?:[\s=]|$))
            (?=\S{6}) {{Value}}
            """,
        Options
    )]
    private static partial Regex JoinedPassword();

    [GeneratedRegex(
        "sql|maria|ssh|login|mongo|redis|zip|rar|7z|curl|http|xh|ldap|passw|smb|sudo|nmcli|openssl|secret|mosquitto"
            + "|ipmi|lftp|IDENTIFIED|identified"
    )]
    private static partial Regex ProgramWithPassword();

    /// <summary>
    /// Short flags and positions that hold a password for one program, and something else for others.
    /// </summary>
    [GeneratedRegex(
        $$"""
            \b(?:mysql|mariadb|7z|unrar|rar)[\w-]*\ (?:[^|;&]*\ )? -p {{Value}}
            | \bsshpass\ -p\ * {{Value}}
            | \b(?:login|mongo\w*)\ (?:[^|;&]*\ )? -p\ *(?!-) {{Value}}
            | \bredis-cli\ (?:[^|;&]*\ )? (?:-a|(?i:auth))\ + {{Value}}
            | \b(?:zip|unzip|sqlcmd|mosquitto_\w+|ipmitool)\ (?:[^|;&]*\ )? -P\ * {{Value}}
            | \bldap\w+\ (?:[^|;&]*\ )? -w\ + {{Value}}
            | \bopenssl\ (?:[^|;&]*\ )? -k\ + {{Value}}
            | \b(?:curl|https?|xh|lftp|smbclient)\ (?:[^|;]*\ )? (?:-[A-Za-z]*[uU]|--(?:proxy-)?user|-a)[\ =]*
              (?: '[^:']*:(?<secret>[^']+)' | "[^:"]*:(?<secret>[^"]+)" | [\w.@$-]*[:,%](?!//) {{Value}} )
            | \bhtpasswd\ -\w*b\w*\ (?:[^\s|;&>]+\ )+ {{Value}}
            | \bnmcli\ [^|;&]*(?:password|psk)\ + {{Value}}
            | \bvault\ login\ +(?!-) {{Value}}
            | \bsecret\ set\ [^|;&]*(?:-b|--body)[\ =]+ {{Value}}
            | --from-literal[\ =]["']?[\w.-]+= {{Value}}
            | \b(?:echo|printf)\ +(?:-\w+\ +)? {{Value}} \ *\|[^|]*(?:sudo\ -\w*S|passwd|password-stdin|with-token)
            | \b(?i:identified\ (?:with\ \w+\ )?by)\ + {{Value}}
            """,
        Options
    )]
    private static partial Regex PasswordOfProgram();

    [GeneratedRegex(
        """
            \b(?<secret>(?:xox[abeprs]-|xapp-|[sr]k_(?:live|test)_|sk-|npm_|hf_|pypi-|AIza|do[por]_v1_|hv[sb]\.
              |ya29\.|SG\.|dckr_pat_|shp(?:at|ss)_|whsec_)(?=[\w.-]{0,60}[0-9A-Z])[\w.-]{16,})
            | \b(?<secret>(?:gh[pousr]_|github_pat_|gl(?:pat|ptt|dt|rt)-)[\w-]{16,})
            | \b(?<secret>(?:AKIA|ASIA)[0-9A-Z]{16})\b
            | \b(?<secret>eyJ[\w-]{8,}\.[\w.-]{8,})
            | (?:hooks\.slack\.com/services|/api/webhooks)/(?<secret>[\w/-]{16,})
            | /bot(?<secret>\d+:[\w-]{30,})
            | (?<secret>-----BEGIN\ [A-Z\ ]{0,20}PRIVATE\ KEY[^"']*)
            """,
        Options
    )]
    private static partial Regex KnownToken();

    /// <summary>A whole argument or value, and not a part of a path or a web address.</summary>
    [GeneratedRegex("""(?<![^\s"'=:])(?<secret>[A-Za-z0-9+][\w+/-]{29,}={0,2})(?![^\s"'&,;])""", Options)]
    private static partial Regex LongWord();
}
