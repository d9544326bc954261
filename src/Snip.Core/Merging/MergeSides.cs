namespace Snip.Core.Merging;

/// <summary>The three versions of a collection in a merge.</summary>
/// <param name="Ancestor">What both sides started from.</param>
/// <param name="Target">The side whose text is kept and changed.</param>
/// <param name="Other">The side whose changes are brought in.</param>
internal sealed record MergeSides(
    IReadOnlyList<MergeItem> Ancestor,
    IReadOnlyList<MergeItem> Target,
    IReadOnlyList<MergeItem> Other
)
{
    public MergeSides Only(MergeItemKind kind) => Where(item => item.Kind == kind);

    public MergeSides Where(Func<MergeItem, bool> keep) =>
        new([.. Ancestor.Where(keep)], [.. Target.Where(keep)], [.. Other.Where(keep)]);
}
