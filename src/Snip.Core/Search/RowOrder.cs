namespace Snip.Core.Search;

/// <summary>Row numbers, best first.</summary>
internal abstract class RowOrder
{
    public abstract int Count { get; }

    /// <summary>How many match every word; they come first.</summary>
    public virtual int CompleteCount => Count;

    public abstract int this[int position] { get; }

    public virtual bool IsComplete(int position) => position < CompleteCount;
}
