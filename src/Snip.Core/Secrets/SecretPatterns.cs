using System.Text.RegularExpressions;

namespace Snip.Core.Secrets;

/// <summary>The ways in which secrets are typed. In each match, the group `secret` is the secret itself.</summary>
internal static partial class SecretPatterns
{
    // A value in any quotes, or bare. A bare one runs on past a `&` or `;` unless another name follows.
    private const string Value = """
        (?: \\"(?<secret>[^"]+?)\\" | "(?<secret>(?:\\.|[^"\\])+)" | \$?'(?<secret>[^']+)'
          | (?<secret>(?:\\.|[^\s"'&;|)]|[&;](?![\w.-]+=|[\s&"']|$))+) )
        """;

    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    /// <summary>A variable, a substitution or a placeholder only says where a secret is.</summary>
    [GeneratedRegex(@"^(\$[({]|\$(env[:.])?[A-Za-z_]\w*$|\$\d$|`|\(|<[\w-]+>$|\{\{)", RegexOptions.ExplicitCapture)]
    public static partial Regex Reference();

    /// <summary>Spares most lines the slower patterns.</summary>
    [GeneratedRegex(
        "pass|pw|psw|token|secret|key|auth|cred|cookie|pin|otp|jwt|psk|bearer|session|phrase|_pat|connection",
        RegexOptions.IgnoreCase
    )]
    public static partial Regex SecretWord();

    /// <summary>
    /// `NAME=x`, `--name x`, `"name": "x"`, a header's `Name: x`, and `set NAME x`. Only the name is consumed, so that
    /// `--env=TOKEN=x` is found too.
    /// </summary>
    [GeneratedRegex(
        $$"""
            (?<![\w-]) (?:--|-(?=[a-z_-]+\ |[A-Z][A-Za-z]+\ ))
              (?<name>[A-Za-z][\w-]{1,60}) (?= \ +(?![-<>]) {{Value}} )
            | (?<![\w-]) -{0,2}(?<name>\w[\w-]{1,60}) (?= (?: \\?["']\ ?:\ ? | = | \ =\  | :\ ) {{Value}} )
            | (?<=["']) (?<name>[A-Za-z][\w-]{1,60}) (?= :(?!//) {{Value}} )
            | (?<=\b(?:set|setenv|config)\ (?:-\S+\ )*(?:\S*[.:])?) (?<name>\w[\w-]{1,60}) (?= \ +(?![-<>]) {{Value}} )
            """,
        Options
    )]
    public static partial Regex NamedValue();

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
    public static partial Regex AuthorizationHeader();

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
    public static partial Regex PasswordInAddress();

    /// <summary>`-pS3cret` for any program, but not a port, a few flags in a row or an option like `-print0`.</summary>
    [GeneratedRegex(
        $$"""
            \ -p (?!rint|ix_|kcs|bkdf|rofile|ass|key|roperty|lugin|[:=]
                |[\d:./]+(?:tcp|udp)?(?:\s|$)|[a-z_-]+(?:[\s=]|$))
            (?=\S{6}) {{Value}}
            """,
        Options
    )]
    public static partial Regex JoinedPassword();

    [GeneratedRegex(
        "sql|maria|ssh|login|mongo|redis|zip|rar|7z|curl|http|xh|ldap|passw|smb|sudo|nmcli|openssl|secret|mosquitto"
            + "|ipmi|lftp|IDENTIFIED|identified|[Ss]ecure[Ss]tring"
    )]
    public static partial Regex ProgramWithPassword();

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
            | \bhttp\ (?:get|post|put|patch|delete|head)\ (?:[^|;]*\ )? -p\ + {{Value}}
            | \b(?i:ConvertTo-SecureString)\ +(?:-\w+\ +)*(?![-(]) {{Value}}
            | \bvault\ login\ +(?!-) {{Value}}
            | \bsecret\ set\ [^|;&]*(?:-b|--body)[\ =]+ {{Value}}
            | --from-literal[\ =]["']?[\w.-]+= {{Value}}
            | \b(?:echo|printf)\ +(?:-\w+\ +)? {{Value}} \ *\|[^|]*(?:sudo\ -\w*S|passwd|password-stdin|with-token)
            | \b(?i:identified\ (?:with\ \w+\ )?by)\ + {{Value}}
            """,
        Options
    )]
    public static partial Regex PasswordOfProgram();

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
    public static partial Regex KnownToken();

    /// <summary>A whole argument or value, and not a part of a path or a web address.</summary>
    [GeneratedRegex("""(?<![^\s"'=:])(?<secret>[A-Za-z0-9+][\w+/-]{29,}={0,2})(?![^\s"'&,;])""", Options)]
    public static partial Regex LongWord();
}
