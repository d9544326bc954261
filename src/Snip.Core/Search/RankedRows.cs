namespace Snip.Core.Search;

/// <summary>A query's matches. Only the first screenfuls are sorted until someone looks further.</summary>
internal sealed class RankedRows(List<ulong> complete, List<ulong> partial) : RowOrder
{
    private const int FirstScreens = 128;

    private List<ulong> sorted = Best(complete, FirstScreens);

    public override int Count => complete.Count + partial.Count;

    public override int CompleteCount => complete.Count;

    public override int this[int position]
    {
        get
        {
            if (position >= sorted.Count && position < complete.Count)
            {
                complete.Sort();
                sorted = complete;
            }

            return (int)(position < complete.Count ? sorted[position] : partial[position - complete.Count]);
        }
    }

    /// <summary>Sorts by falling score, then by row: a positive float's bits are in the order of its value.</summary>
    public static ulong Key(float score, int row) => ((ulong)~BitConverter.SingleToUInt32Bits(score) << 32) | (uint)row;

    public static List<ulong> Best(List<ulong> keys, int count)
    {
        var best = new List<ulong>(count + 1);
        foreach (var key in keys)
        {
            if (best.Count < count || key < best[^1])
            {
                best.Insert(~best.BinarySearch(key), key);
                best.RemoveRange(Math.Min(count, best.Count), Math.Max(0, best.Count - count));
            }
        }

        return best;
    }
}
