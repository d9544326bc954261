using Snip.Core.Documents;

namespace Snip.Core.Merging;

/// <param name="Conflicts">
/// A sentence for each thing that both sides changed, and of which both versions were kept.
/// </param>
/// <param name="Combined">The fingerprints of snippets that were made out of two changed versions.</param>
public sealed record MergeResult(
    CollectionDocument Document,
    IReadOnlyList<string> Conflicts,
    IReadOnlyList<long> Combined
);

/// <summary>
/// The three-way merge behind sync, undo and edit: what the other side changed since the ancestor is
/// spliced into the target.
/// </summary>
public static class CollectionMerge
{
    public static MergeResult Merge(CollectionDocument ancestor, CollectionDocument target, CollectionDocument other)
    {
        if (ancestor.File.Text == target.File.Text)
        {
            return new MergeResult(other, Conflicts: [], Combined: []);
        }

        if (ancestor.File.Text == other.File.Text || target.File.Text == other.File.Text)
        {
            return new MergeResult(target, Conflicts: [], Combined: []);
        }

        return Merge(CollectionContents.Of(ancestor), target, other);
    }

    public static MergeResult Merge(
        IReadOnlyList<MergeItem> ancestor,
        CollectionDocument target,
        CollectionDocument other
    )
    {
        var sides = new MergeSides(ancestor, CollectionContents.Of(target), CollectionContents.Of(other));
        var edit = target.Edit();

        var snippets = new SnippetMerge(edit, other);
        snippets.Merge(sides.Only(MergeItemKind.Snippet));

        var settings = new SettingMerge(edit, target);
        settings.Merge(sides.Only(MergeItemKind.Setting));

        // Comments come last, because they are placed by the snippets of the merged text.
        var document = CommentMerge.Merge(edit.Apply(), sides.Only(MergeItemKind.Comment), target, other);
        return new MergeResult(document, [.. snippets.Conflicts, .. settings.Conflicts], snippets.Combined);
    }
}
