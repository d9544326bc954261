using System.Text.RegularExpressions;

namespace Snip.Core.Secrets;

/// <summary>
/// Tells a token in a command or value that is about to be stored. It knows fewer forms than
/// <see cref="SecretFinder"/>, which takes a doubtful value for a secret.
/// </summary>
public static partial class AccessTokens
{
    /// <summary>A warning if the command seems to hold a token or a password. It never repeats the secret.</summary>
    public static string? Warning(string command) =>
        Secret().IsMatch(command) || HoldsPassword(command)
            ? "this seems to hold an access token or password; "
                + "write <token> in its place, and it is asked for and never stored"
            : null;

    // The finder's tokens are left out, since it takes any random-looking word for one. So are placeholders.
    private static bool HoldsPassword(string command)
    {
        bool IsPlaceholder(SecretSpan span) => command[span.Start..span.End].Contains('<');
        return SecretFinder.Find(command).Exists(span => span.Name != SecretFinder.TokenName && !IsPlaceholder(span));
    }

    [GeneratedRegex(
        """
            \b(xox[abprs]-|[sr]k_(live|test)_|sk-|npm_|hf_|pypi-|AIza|dop_v1_|hvs\.)(?=[\w-]{0,60}[0-9A-Z])[\w-]{16}
            | \b(gh[pousr]_|github_pat_|gl(pat|ptt|dt|rt)-)[\w-]{16}
            | \b(AKIA|ASIA)[0-9A-Z]{16}\b
            | \beyJ[\w-]{8,400}\.eyJ
            | -----BEGIN\ [A-Z\ ]{0,20}PRIVATE\ KEY
            | (?i:bearer|basic|token|secret|password|api[_-]?key|access[_-]?key)["']?[:=\ ]{1,3}["']?
              (?=[\w+-]{0,40}\d)(?=[\w+-]{0,40}[A-Za-z])[\w+-]{16}
            | ://[\w.%-]{1,64}:[^\s<$@/{]{6,200}@
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Secret();
}
