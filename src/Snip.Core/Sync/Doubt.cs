using Snip.Core.Snippets;
using Snip.Core.Snippets.Merging;
using Snip.Core.State;

namespace Snip.Core.Sync;

/// <summary>
/// Whether a side looks new or lost, and not edited. What such a side lacks does not count as removed, unless snip was told to remove it.
/// </summary>
/// <param name="Removed">What snip was told to remove here.</param>
internal sealed record Doubt(bool Here, bool There, HashSet<SnippetId> Removed)
{
    public static Doubt Assess(List<FileSync> files, RecentRemovals recent, bool remoteIsBySnip)
    {
        var before = files.SelectMany(file => file.Ancestor.Snippets).Select(snippet => snippet.Command).ToHashSet();
        bool HasLostAll(Func<FileSync, CollectionDocument> side) =>
            before.Count > 0
            && !before.Overlaps(files.SelectMany(file => side(file).Snippets).Select(snippet => snippet.Command))
            && files.TrueForAll(file =>
                SnippetIdentity
                    .Trace(CollectionContents.SnippetsOf(side(file)), CollectionContents.SnippetsOf(file.Ancestor))
                    .Count == 0
            );

        var startedAnew = files.Exists(file =>
            file.Ancestor.Nodes.Count > 0 && recent.StartedAnew.Contains(file.Local.Path)
        );
        return new Doubt(
            recent.SyncWasUndone || startedAnew || HasLostAll(file => file.Local),
            !remoteIsBySnip && HasLostAll(file => file.Remote),
            recent.Removed
        );
    }

    /// <summary>The ancestor's pieces less those that a doubted side merely lacks, which so come back as additions.</summary>
    public List<Piece> Believe(CollectionDocument ancestor, CollectionDocument local, CollectionDocument remote)
    {
        var pieces = CollectionContents.Of(ancestor);
        void KeepOnlyThoseIn(CollectionDocument side, Func<Piece, bool> wasRemoved)
        {
            var traced = SnippetIdentity.Trace(
                CollectionContents.SnippetsOf(side),
                pieces.Where(piece => piece.Kind == PieceKind.Snippet)
            );
            var present = CollectionContents
                .Of(side)
                .Concat(traced.Values)
                .Select(piece => piece.Fingerprint)
                .ToHashSet();
            pieces.RemoveAll(piece => !present.Contains(piece.Fingerprint) && !wasRemoved(piece));
        }

        // Where snip removed every snippet, the comments went on purpose too.
        var allRemoved = ancestor.Snippets.Count > 0 && ancestor.Snippets.All(snippet => Removed.Contains(snippet.Id));
        if (Here && !allRemoved)
        {
            KeepOnlyThoseIn(local, piece =>
                piece.Kind == PieceKind.Snippet && Removed.Contains(ancestor.Snippets[piece.Position].Id)
            );
        }

        if (There)
        {
            KeepOnlyThoseIn(remote, _ => false);
        }

        return pieces;
    }
}
