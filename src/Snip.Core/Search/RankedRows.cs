namespace Snip.Core.Search;

/// <summary>Row numbers, best first.</summary>
internal abstract class RowOrder
{
    public abstract int Count { get; }

    /// <summary>How many match every word; they come first.</summary>
    public virtual int CompleteCount => Count;

    public abstract int this[int position] { get; }
}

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

/// <summary>The order for no query: the favoured rows, then all others as they are stored, which takes no time at any size.</summary>
internal sealed class FavouritesFirst : RowOrder
{
    private readonly List<ulong> favourites = [];
    private readonly List<int> inRowOrder = [];

    public FavouritesFirst(Dictionary<int, float> weights, int count)
    {
        Count = count;
        foreach (var (row, weight) in weights)
        {
            favourites.Add(RankedRows.Key(weight, row));
            inRowOrder.Add(row);
        }

        favourites.Sort();
        inRowOrder.Sort();
    }

    public override int Count { get; }

    public override int this[int position]
    {
        get
        {
            if (position < favourites.Count)
            {
                return (int)favourites[position];
            }

            // The n-th other row is n, plus the favourites that lie before it.
            var (wanted, low, high) = (position - favourites.Count, 0, inRowOrder.Count);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = inRowOrder[middle] - middle <= wanted ? (middle + 1, high) : (low, middle);
            }

            return wanted + low;
        }
    }
}
