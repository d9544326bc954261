namespace Snip.Core.Search;

/// <summary>Rows by their scores. Only the first screenfuls are sorted until someone looks further.</summary>
internal sealed class RankedRows(List<ScoredRow> rows)
{
    private const int FirstScreens = 128;

    private List<ScoredRow>? sorted;

    public int this[int position]
    {
        get
        {
            sorted ??= Best(rows, FirstScreens);
            if (position >= sorted.Count)
            {
                rows.Sort();
                sorted = rows;
            }

            return sorted[position].Row;
        }
    }

    /// <summary>The first rows in order, without sorting them all.</summary>
    public static List<ScoredRow> Best(List<ScoredRow> rows, int count)
    {
        // It is quickest when the best come early, and in a history those are at the end.
        var fromEnd = rows.Count > 0 && rows[^1].ComesBefore(rows[0]);
        var best = new List<ScoredRow>(count);
        for (var at = 0; at < rows.Count; at++)
        {
            var row = fromEnd ? rows[^(at + 1)] : rows[at];
            if (best.Count == count)
            {
                if (!row.ComesBefore(best[^1]))
                {
                    continue;
                }

                best.RemoveAt(count - 1);
            }

            // For an item that is not in the list, BinarySearch gives the complement of where it belongs.
            best.Insert(~best.BinarySearch(row), row);
        }

        return best;
    }
}
