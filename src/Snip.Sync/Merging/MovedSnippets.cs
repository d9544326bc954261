using Snip.Core.Documents;
using Snip.Core.Merging;
using static Snip.Core.Merging.CollectionContents;

namespace Snip.Sync.Merging;

/// <summary>
/// Files merge one by one, and an edit wins over a removal. So a snippet that one side moved and the other edited
/// would end up in both files. This takes the edit to where the snippet went.
/// </summary>
internal static class MovedSnippets
{
    /// <param name="merged">What each file's own merge gave.</param>
    /// <returns>The files that this changes.</returns>
    public static Dictionary<FileVersions, MergeResult> FollowWithEdits(Dictionary<FileVersions, FileOutcome> merged)
    {
        var results = new Dictionary<FileVersions, MergeResult>();
        MergeResult Current(FileVersions file) =>
            results.GetValueOrDefault(file) ?? new MergeResult(merged[file].Merged, [], []);

        var moves = Find(merged.Keys, file => file.Local).Concat(Find(merged.Keys, file => file.Remote));
        foreach (var (original, from, to) in moves)
        {
            var source = Current(from).Document;
            var origins = SnippetIdentity.Trace(SnippetsOf(source), SnippetsOf(from.Ancestor));
            if (origins.FirstOrDefault(pair => pair.Value.Position == original.Position).Key is not { } edited)
            {
                continue;
            }

            // An upload that was overwritten looks like a move back. The files' own merges have seen through that.
            var hasArrived = SnippetIdentity.Trace(SnippetsOf(Current(to).Document), [original]).Count > 0;
            if (!hasArrived || edited.Fingerprint == original.Fingerprint)
            {
                continue;
            }

            var joined = CollectionMerge.Merge([original], Current(to).Document, source.Only(edited.Position));
            var rest = from.OrNothing(source.Edit().Remove(edited.Position).Apply());
            results[to] = joined with { Conflicts = [.. Current(to).Conflicts, .. joined.Conflicts] };
            results[from] = Current(from) with { Document = rest };
        }

        return results;
    }

    // What one side took out of a file that both sides changed, and put into another file.
    private static IEnumerable<(MergeItem Original, FileVersions From, FileVersions To)> Find(
        IReadOnlyCollection<FileVersions> files,
        Func<FileVersions, CollectionDocument> side
    )
    {
        var changed = files.Where(file => side(file).File.Text != file.Ancestor.File.Text).ToList();
        var contested = changed.Where(file =>
            file.Local.File.Text != file.Ancestor.File.Text && file.Remote.File.Text != file.Ancestor.File.Text
        );
        foreach (var from in contested)
        {
            var gone = Lacking(from.Ancestor, side(from));
            foreach (var to in changed.Where(to => gone.Count > 0 && to.Name != from.Name))
            {
                foreach (var original in SnippetIdentity.ByCommand(gone, Lacking(side(to), to.Ancestor)).Keys)
                {
                    yield return (original, from, to);
                }
            }
        }
    }

    // The snippets of one version that the other has in no form.
    private static List<MergeItem> Lacking(CollectionDocument one, CollectionDocument other)
    {
        var snippets = SnippetsOf(one);
        var shared = SnippetIdentity.Trace(snippets, SnippetsOf(other));
        return snippets.FindAll(snippet => !shared.ContainsKey(snippet));
    }
}
