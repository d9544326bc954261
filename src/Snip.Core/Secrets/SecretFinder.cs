namespace Snip.Core.Secrets;

/// <summary>Where a secret stands in a line, less the quotes around it.</summary>
/// <param name="Name">A placeholder's name for it, which marks that placeholder as secret.</param>
public sealed record SecretSpan(int Start, int End, string Name);

/// <summary>Guesses where the passwords and tokens are in a line of any shell, or in a value.</summary>
public static class SecretFinder
{
    public static bool HoldsSecret(string line) => new LineSecrets(line).Find().Count > 0;

    /// <summary>A warning if the command seems to hold a secret, which it never repeats.</summary>
    public static string? Warning(string command) =>
        HoldsSecret(command)
            ? "this seems to hold an access token or password; "
                + "write <token> in its place, and it is asked for and never stored"
            : null;

    /// <summary>In the order of the line, and never overlapping.</summary>
    public static List<SecretSpan> Find(string line)
    {
        // Where two rules find the same secret, the one that knows more of it names it.
        var spans = new List<SecretSpan>();
        foreach (var span in new LineSecrets(line).Find().OrderBy(span => (span.Start, span.Name == "token")))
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
}
