using System.Collections;

namespace Snip.Core.Search;

/// <summary>Matches, best first. A source need not make an entry until it is asked for.</summary>
public abstract class SearchResults : IReadOnlyList<Entry>
{
    public abstract int Count { get; }

    /// <summary>How many match every word; they come first, but for a partial match that is the usual choice.</summary>
    public abstract int CompleteCount { get; }

    /// <summary>How many are complete or the usual choice. No history comes before these.</summary>
    public virtual int LeadingCount => CompleteCount;

    /// <summary>How many commands of a history were searched, besides the source's own rows.</summary>
    public virtual int HistoryRows => 0;

    public abstract Entry this[int index] { get; }

    public virtual bool IsComplete(int index) => index < CompleteCount;

    public IEnumerator<Entry> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
