using Snip.Core.Search;

namespace Snip.History;

/// <summary>Stretches of other results, one after the other.</summary>
internal sealed class MixedResults(int historyRows) : SearchResults
{
    private readonly List<Stretch> stretches = [];

    public override int Count => stretches.Sum(stretch => stretch.Count);

    public override int CompleteCount =>
        stretches.Sum(stretch => Math.Clamp(stretch.Results.CompleteCount - stretch.Start, 0, stretch.Count));

    public override int HistoryRows => historyRows;

    public override Entry this[int index]
    {
        get
        {
            var rest = From(index);
            return rest.Results[rest.Start];
        }
    }

    public override bool IsComplete(int index)
    {
        var rest = From(index);
        return rest.Results.IsComplete(rest.Start);
    }

    public void Add(SearchResults results, int start, int end)
    {
        if (start < end)
        {
            stretches.Add(new Stretch(results, start, end - start));
        }
    }

    /// <summary>What is left of a stretch from this row on.</summary>
    private Stretch From(int index)
    {
        foreach (var stretch in stretches)
        {
            if (index < stretch.Count)
            {
                return new Stretch(stretch.Results, stretch.Start + index, stretch.Count - index);
            }

            index -= stretch.Count;
        }

        throw new ArgumentOutOfRangeException(nameof(index));
    }

    private readonly record struct Stretch(SearchResults Results, int Start, int Count);
}
