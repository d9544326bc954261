namespace Snip.Core.Search;

/// <summary>Row numbers, best first.</summary>
public abstract class RowOrder
{
    public abstract int Count { get; }

    /// <summary>How many match every word; they come first.</summary>
    public virtual int CompleteCount => Count;

    /// <summary>How many are complete or the usual choice. No history comes before these.</summary>
    public virtual int LeadingCount => CompleteCount;

    public abstract int this[int position] { get; }

    public virtual bool IsComplete(int position) => position < CompleteCount;
}
