using Snip.Core.Search.Index;

namespace Snip.Core.Search;

/// <summary>
/// The order for no query: the favoured rows, then all others as they are stored, which takes no time at any size.
/// </summary>
internal sealed class FavouritesFirst
{
    private readonly List<ScoredRow> favourites = [];
    private readonly List<int> inRowOrder = [];

    public FavouritesFirst(Dictionary<int, float> weights)
    {
        foreach (var (row, weight) in weights)
        {
            favourites.Add(new ScoredRow(weight, row));
            inRowOrder.Add(row);
        }

        favourites.Sort();
        inRowOrder.Sort();
    }

    /// <summary>How many favoured rows are stored at this one or after it.</summary>
    public int FavouritesFrom(int row) => inRowOrder.FindAll(favourite => favourite >= row).Count;

    public int this[int position]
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
