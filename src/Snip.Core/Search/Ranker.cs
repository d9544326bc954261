using System.Runtime.InteropServices;

namespace Snip.Core.Search;

/// <summary>Sorts scored rows into groups: the pinned, those that match as typed, guesses, and partial ones.</summary>
/// <param name="origin">That of the rows, but for those of a public collection.</param>
public sealed class Ranker(RowScorer scored, Origin origin, Func<int, Entry> entryAt)
{
    /// <summary>With fewer rows than this that match every word, the best partial matches follow.</summary>
    private const int Few = 10;
    private const int MostPartial = 50;
    private const float LeastPartialShare = 0.4f;

    /// <summary>More than any other difference between two scores.</summary>
    private const float StartBoost = 1e15f;

    /// <param name="chosen">For each earlier choice of this query, the likeliest first, the rows that have it.</param>
    public SearchResults Rank(IEnumerable<IEnumerable<int>> chosen)
    {
        var partial = CountOf(Match.Guessed, 0, scored.Matches.Length) < Few ? Partial() : [];
        var pinned = TakePinned(chosen);
        partial.RemoveAll(row => scored.Matches[row.Row] == Match.None);

        // The public collections come last.
        var end = scored.Matches.Length;
        var firstPublic = scored.Indexes.FirstOrDefault(index => index.IsPublic)?.FirstRow ?? end;
        return new SearchResults([
            pinned,
            Group(Match.AsTyped, origin, Rows(Match.AsTyped, 0, firstPublic)),
            Group(Match.AsTyped, Origin.Public, Rows(Match.AsTyped, firstPublic, end)),
            Group(Match.Guessed, origin, Rows(Match.Guessed, 0, firstPublic)),
            Group(Match.Guessed, Origin.Public, Rows(Match.Guessed, firstPublic, end)),
            Group(Match.Partial, origin, partial),
        ]);
    }

    private RowGroup TakePinned(IEnumerable<IEnumerable<int>> chosen)
    {
        var pin = RowGroup.Named;
        foreach (var candidates in chosen.Prepend(scored.Named))
        {
            var rows = candidates.Where(row => scored.Matches[row] != Match.None).ToList();
            if (rows.Count > 0)
            {
                var match = scored.Matches[rows[0]] == Match.AtStart ? Match.AsTyped : scored.Matches[rows[0]];
                var taken = pin == RowGroup.Named ? rows : rows[..1];
                taken.ForEach(row => scored.Matches[row] = Match.None);
                return new RowGroup(match, origin, taken.Count, at => entryAt(taken[at])) { Pin = pin };
            }

            pin++;
        }

        return Group(Match.None, origin, []);
    }

    private RowGroup Group(Match match, Origin from, List<ScoredRow> rows)
    {
        var ranked = new RankedRows(rows);
        return new RowGroup(match, from, rows.Count, at => entryAt(ranked[at]));
    }

    /// <summary>How many of these rows match at least so well.</summary>
    private int CountOf(Match least, int start, int end)
    {
        var matches = MemoryMarshal.AsBytes(scored.Matches.AsSpan(start..end));
        var count = 0;
        for (var match = least; match <= Match.AtStart; match++)
        {
            count += matches.Count((byte)match);
        }

        return count;
    }

    private List<ScoredRow> Rows(Match match, int start, int end)
    {
        var withStarts = match == Match.AsTyped;
        var count = CountOf(match, start, end) - (withStarts ? 0 : CountOf(match + 1, start, end));
        var rows = new List<ScoredRow>(count);
        for (var row = start; rows.Count < count; row++)
        {
            if (scored.Matches[row] == match)
            {
                rows.Add(new ScoredRow(scored.Scores[row], row));
            }
            else if (withStarts && scored.Matches[row] == Match.AtStart)
            {
                rows.Add(new ScoredRow(scored.Scores[row] * StartBoost, row));
            }
        }

        return rows;
    }

    private List<ScoredRow> Partial()
    {
        var partial = new List<ScoredRow>();
        var best = 0f;
        for (var row = 0; row < scored.Matches.Length; row++)
        {
            if (scored.Matches[row] == Match.None)
            {
                continue;
            }

            best = Math.Max(best, scored.Scores[row]);
            if (scored.Matches[row] == Match.Partial && scored.Scores[row] >= best * LeastPartialShare)
            {
                partial.Add(new ScoredRow(scored.Scores[row], row));
            }
        }

        partial.RemoveAll(row => row.Score < best * LeastPartialShare);
        return RankedRows.Best(partial, MostPartial);
    }
}
