namespace Snip.Core.Search;

/// <summary>A query's matches. Only the first screenfuls are sorted until someone looks further.</summary>
public sealed class RankedRows(List<ScoredRow> complete, List<ScoredRow> partial) : RowOrder
{
    private const int FirstScreens = 128;

    private List<ScoredRow> sorted = Best(complete, FirstScreens);

    /// <summary>In no order.</summary>
    public List<ScoredRow> Complete => complete;

    public List<ScoredRow> Partial => partial;

    public override int Count => complete.Count + partial.Count;

    public override int CompleteCount => complete.Count;

    public override int this[int position]
    {
        get
        {
            if (position >= complete.Count)
            {
                return partial[position - complete.Count].Row;
            }

            if (position >= sorted.Count)
            {
                complete.Sort();
                sorted = complete;
            }

            return sorted[position].Row;
        }
    }

    public int? PositionOf(int row)
    {
        var at = complete.FindIndex(scored => scored.Row == row);
        if (at >= 0)
        {
            var found = complete[at];
            return complete.Count(scored => scored.Row != row && scored.ComesBefore(found));
        }

        at = partial.FindIndex(scored => scored.Row == row);
        return at >= 0 ? complete.Count + at : null;
    }

    /// <summary>The first rows in order, without sorting them all.</summary>
    public static List<ScoredRow> Best(List<ScoredRow> rows, int count)
    {
        var best = new List<ScoredRow>(count);
        foreach (var row in rows)
        {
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
