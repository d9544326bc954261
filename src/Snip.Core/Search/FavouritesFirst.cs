namespace Snip.Core.Search;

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
