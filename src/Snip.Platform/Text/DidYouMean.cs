namespace Snip.Platform.Text;

/// <summary>Advice for a mistyped word.</summary>
public static class DidYouMean
{
    /// <summary>The candidate that a mistyped word most likely stands for, if any is close.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        var allowed = word.Length <= 4 ? 1 : 2;
        return candidates
            .Where(candidate => Math.Abs(candidate.Length - word.Length) <= allowed)
            .Select(candidate => (Text: candidate, Edits: Edits(word.ToLowerInvariant(), candidate.ToLowerInvariant())))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Text)
            .FirstOrDefault();
    }

    /// <summary>"did you mean 'x'?", or the given advice where nothing is close.</summary>
    public static string Suggest(string word, IEnumerable<string> candidates, string otherwise) =>
        Closest(word, candidates) is { } closest ? $"did you mean '{closest}'?" : otherwise;

    /// <summary>
    /// "unknown format 'x'; did you mean 'y'?". Where nothing is close, the given advice follows, or else the choices.
    /// </summary>
    public static string Unknown(string kind, string word, IEnumerable<string> known, string? otherwise = null)
    {
        var advice = Suggest(word, known, otherwise ?? $"use one of {string.Join(", ", known)}");
        return $"unknown {kind} '{MessageText.Excerpt(word)}'; {advice}";
    }

    // Insertions, deletions, replacements and swaps of neighbours each count as one.
    private static int Edits(string left, string right)
    {
        var costs = new int[left.Length + 1, right.Length + 1];
        for (var row = 0; row <= left.Length; row++)
        {
            for (var column = 0; column <= right.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    costs[row, column] = row + column;
                    continue;
                }

                var replace = costs[row - 1, column - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                var best = Math.Min(replace, Math.Min(costs[row - 1, column], costs[row, column - 1]) + 1);
                var swapped =
                    row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1];
                costs[row, column] = swapped ? Math.Min(best, costs[row - 2, column - 2] + 1) : best;
            }
        }

        return costs[left.Length, right.Length];
    }
}
