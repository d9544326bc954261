using Snip.Core.Search.Index;

namespace Snip.Core.Search;

/// <summary>
/// The order for no query: the favoured rows, then all others as they are stored, which takes no time at any size.
/// </summary>
internal sealed class FavouritesFirst : RowOrder
{
    private readonly List<ScoredRow> favourites = [];
    private readonly List<int> inRowOrder = [];

    public FavouritesFirst(Dictionary<int, float> weights, int count)
    {
        Count = count;
        foreach (var (row, weight) in weights)
        {
            favourites.Add(new ScoredRow(weight, row));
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
                return favourites[position].Row;
            }

            // The n-th other row is n, plus the favourites that lie before it.
            var other = position - favourites.Count;
            var favouritesBefore = CollectionIndex.FirstNotBefore(inRowOrder.Count, at => inRowOrder[at] - at <= other);
            return other + favouritesBefore;
        }
    }
}
