using System.Collections;

namespace Snip.Core.Search;

/// <summary>Matches, best first: groups of rows, one after the other.</summary>
public sealed class SearchResults(List<RowGroup> groups) : IReadOnlyList<Entry>
{
    /// <summary>None is empty.</summary>
    public List<RowGroup> Groups { get; } = groups.FindAll(group => group.Count > 0);

    public int Count => Groups.Sum(group => group.Count);

    /// <summary>How many have every word. They come first, but for a partial match that was chosen before.</summary>
    public int CompleteCount => Groups.Sum(group => group.IsComplete ? group.Count : 0);

    /// <summary>How many commands of a history were searched, besides the source's own rows.</summary>
    public int HistoryRows { get; init; }

    public Entry this[int index] => GroupFrom(index).EntryAt(0);

    /// <summary>What is left of a group from this row on.</summary>
    public RowGroup GroupFrom(int index) => From(index)[0];

    /// <summary>The groups of the rows from this one on.</summary>
    public List<RowGroup> From(int index) => Cut(index, (group, before) => group.Skip(before));

    /// <summary>The groups of the rows before this one.</summary>
    public List<RowGroup> Before(int index) => Cut(index, (group, before) => group.Take(before));

    public IEnumerator<Entry> GetEnumerator()
    {
        foreach (var group in Groups)
        {
            for (var at = 0; at < group.Count; at++)
            {
                yield return group.EntryAt(at);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private List<RowGroup> Cut(int index, Func<RowGroup, int, RowGroup> keep)
    {
        var kept = new List<RowGroup>();
        foreach (var group in Groups)
        {
            kept.Add(keep(group, index));
            index -= group.Count;
        }

        return kept.FindAll(group => group.Count > 0);
    }
}
