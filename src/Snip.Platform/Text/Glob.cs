namespace Snip.Platform.Text;

/// <summary>A pattern for a whole text, as in the shell's `case`: with `*`, `?`, `[a-z]` and `\` to escape.</summary>
public sealed record Glob(string Pattern)
{
    /// <summary>What is wrong with a pattern, as the end of a sentence; or null.</summary>
    public static string? ProblemOf(string pattern)
    {
        for (var at = 0; at < pattern.Length; at++)
        {
            if (pattern[at] == '[' && !pattern.AsSpan(Math.Min(at + 2, pattern.Length)).Contains(']'))
            {
                return @"has a [ that is never closed; write \[ for the bracket itself";
            }

            if (pattern[at] == '\\' && ++at == pattern.Length)
            {
                return @"ends in a backslash; write \\ for the backslash itself";
            }
        }

        return string.IsNullOrWhiteSpace(pattern) ? "is empty" : null;
    }

    public bool Matches(string text) => Libc.MatchGlob(Pattern, text, flags: 0) == 0;
}
