using Snip.Core.Documents;
using Snip.Core.Merging;

namespace Snip.Sync.Merging;

/// <summary>
/// Merges a file with a remote that keeps a history, as git does. No upload can overwrite another there, so what the
/// ancestor has and one side lacks was removed on that side.
/// </summary>
internal static class HistoryMerge
{
    /// <param name="remoteWasWiped">What the remote lacks was not removed, and goes up again.</param>
    public static FileOutcome Merge(FileVersions file, bool remoteWasWiped)
    {
        if (!remoteWasWiped && !file.IsBlankThere)
        {
            return Finish(file, CollectionMerge.Merge(file.Ancestor, file.Remote, file.Local));
        }

        // Left out of the ancestor, what the remote lacks counts as added here.
        var ancestor = MergeItemOrigins.StillIn(
            CollectionContents.Of(file.Remote),
            CollectionContents.Of(file.Ancestor)
        );
        var result =
            ancestor.Count == 0
                ? CollectionMerge.Merge(file.Nothing, file.Remote, file.Local)
                : CollectionMerge.Merge(ancestor, file.Remote, file.Local);
        var stillThere = ancestor.Count(item => item.IsSnippet);
        return Finish(file, result) with { SentAgain = file.Ancestor.Nodes.Count - stillThere };
    }

    /// <summary>Whether not one synced snippet is left on the remote, in any file or version.</summary>
    public static bool HasLostEverything(IReadOnlyList<FileVersions> files)
    {
        var synced = Commands(files.Select(file => file.Ancestor)).ToHashSet();
        if (synced.Count == 0 || synced.Overlaps(Commands(files.Select(file => file.Remote))))
        {
            return false;
        }

        return !files.Any(HasEditedSnippet);
    }

    private static IEnumerable<string> Commands(IEnumerable<CollectionDocument> documents) =>
        documents.SelectMany(document => document.Snippets).Select(snippet => snippet.Command);

    private static bool HasEditedSnippet(FileVersions file)
    {
        var there = CollectionContents.SnippetsOf(file.Remote);
        return SnippetIdentity.Trace(there, CollectionContents.SnippetsOf(file.Ancestor)).Count > 0;
    }

    // Until the push has arrived, the remote's text is the last that both sides have seen.
    private static FileOutcome Finish(FileVersions file, MergeResult result)
    {
        var merged = file.OrNothing(result.Document);
        var text = merged.File.Text;
        var outcome = new FileOutcome(merged, result.Conflicts, new FileMemory(file.Remote.File.Text));
        if (text == file.Remote.File.Text)
        {
            return outcome;
        }

        return outcome with
        {
            Upload = new Upload(text.Length > 0 ? text : null, new FileMemory(text)),
        };
    }
}
