using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Sync.Merging;

namespace Snip.Sync.Recovery;

/// <summary>What one file lacks, sorted by whether anyone meant that.</summary>
/// <param name="Accidental">What a restored backup, a stale editor or a cut-off file would explain.</param>
/// <param name="ByHand">What only a deletion by hand explains.</param>
/// <param name="IsCertain">Nobody need be asked: the file is blank, or a sync was undone.</param>
internal sealed record FileLosses(List<Loss> Accidental, List<Loss> ByHand, bool IsCertain)
{
    /// <summary>The same, once the user has said that it was all meant.</summary>
    public FileLosses Confirmed() => new([], [.. ByHand, .. Accidental], IsCertain);
}

/// <summary>
/// Tells a deletion by hand from a library that has gone back in time or lost its end. A snippet was deleted by hand
/// if its file still has something that arrived no earlier, and a snippet that stood below it. Otherwise an older or
/// shorter copy of the file would look just the same.
/// </summary>
internal static class LossCheck
{
    public static Dictionary<string, FileLosses> Run(
        IReadOnlyList<FileVersions> files,
        RemovalRecord removals,
        AppPaths paths
    )
    {
        var changes = files.ToDictionary(file => file.Name, file => new LocalChanges(file, removals, paths));
        var moved = changes.Values.SelectMany(change => change.Added).ToHashSet();
        moved.UnionWith(MovedOutOfReach(files, removals));
        var losses = new Dictionary<string, FileLosses>();
        foreach (var file in files.Where(file => file.ExistsHere))
        {
            losses[file.Name] = CheckFile(file, changes[file.Name], moved);
        }

        var othersLookOld = losses.Values.Any(loss => loss.Accidental.Count > 0);
        var survivors = changes.Values.SelectMany(change => change.Survivors).ToList();
        Arrival? newest = othersLookOld || survivors.Count == 0 ? null : survivors.Max();
        var libraryIsGone = !files.Any(file => file.ExistsHere);
        foreach (var file in files.Where(file => !file.ExistsHere))
        {
            losses[file.Name] = CheckMissingFile(changes[file.Name], moved, newest, libraryIsGone);
        }

        return losses;
    }

    /// <summary>The file as it is now, with these losses put back.</summary>
    public static MergeResult Restore(FileVersions file, IReadOnlyList<Loss> losses)
    {
        if (losses.Count == 0)
        {
            return new MergeResult(file.Local, [], []);
        }

        // This merges the last sync's text with the file, against a made-up ancestor. That ancestor lacks the lost
        // items, so they look newly added and return. It has the leftovers, so they look replaced and go.
        var lost = losses.Select(loss => loss.Lost.Fingerprint).ToHashSet();
        List<MergeItem> ancestor =
        [
            .. CollectionContents.Of(file.LastLocal).Where(item => !lost.Contains(item.Fingerprint)),
            .. losses.Select(loss => loss.Leftover).OfType<MergeItem>(),
        ];
        return CollectionMerge.Merge(ancestor, file.LastLocal, file.Local);
    }

    /// <summary>The losses as the user is told of them. Lost comments are not mentioned.</summary>
    public static IEnumerable<LossNotice> Describe(FileVersions file, IEnumerable<Loss> losses) =>
        losses.Where(loss => !loss.Lost.IsComment).Select(loss => Describe(file, loss));

    private static LossNotice Describe(FileVersions file, Loss loss)
    {
        if (loss.Lost.Kind == MergeItemKind.Setting)
        {
            var name = loss.Lost.Name.Replace(CollectionContents.ParamPrefix, "param ", StringComparison.Ordinal);
            return new LossNotice(file.Collection, name, Reference: null, loss.Lost.Fingerprint);
        }

        Snippet snippet = file.LastLocal.Snippets[loss.Lost.Position];
        return loss.Leftover is null
            ? new LossNotice(file.Collection, $"'{snippet.Title}'", snippet.Reference, loss.Lost.Fingerprint)
            : new LossNotice(file.Collection, $"the latest version of '{snippet.Title}'", null, loss.Lost.Fingerprint);
    }

    // A team's or a project's file is no part of this sync, yet what was moved there is not lost.
    private static IEnumerable<long> MovedOutOfReach(IReadOnlyList<FileVersions> files, RemovalRecord removals)
    {
        var lastSync = files.Select(file => file.Timeline.Time).DefaultIfEmpty().Min();
        return removals
            .ReceivingFiles(since: lastSync)
            .Except(files.Select(file => file.Path))
            .SelectMany(FingerprintsIn);
    }

    private static IEnumerable<long> FingerprintsIn(string path)
    {
        try
        {
            return CollectionContents.Of(CollectionDocument.Read(path)).Select(item => item.Fingerprint);
        }
        catch (SnipException)
        {
            // What cannot be seen to have arrived counts as lost, and so is kept.
            return [];
        }
    }

    private static FileLosses CheckFile(FileVersions file, LocalChanges changes, HashSet<long> moved)
    {
        var accidental = changes.Setbacks();
        var setBack = accidental.Select(loss => loss.Lost.Fingerprint).ToHashSet();
        var missing = changes
            .Missing()
            .Where(item => !moved.Contains(item.Fingerprint) && !setBack.Contains(item.Fingerprint))
            .ToList();
        var missingComments = missing.FindAll(item => item.IsComment);

        var isAnotherFile = missing.Count > 0 && changes.IsAnotherFile;
        Arrival? newest = changes.Survivors.Count == 0 ? null : changes.Survivors.Max();
        var lastPosition = changes.LastSurvivingPosition();
        var byHand = new List<Loss>();
        foreach (var item in missing.Where(item => !item.IsComment))
        {
            var somethingAsNewSurvives = newest?.CompareTo(changes.ArrivalOf(item)) >= 0;
            var stoodAtTheEnd = item.IsSnippet && item.Position > lastPosition;
            var wasDeleted = somethingAsNewSurvives && !stoodAtTheEnd && !isAnotherFile;
            var list = wasDeleted ? byHand : accidental;
            list.Add(new Loss(item));
        }

        // Comments are edited all the time, so they count as lost only if something else was.
        var listForComments = isAnotherFile || accidental.Count > 0 ? accidental : byHand;
        listForComments.AddRange(missingComments.Select(comment => new Loss(comment)));
        return new FileLosses(accidental, byHand, IsCertain: file.IsBlankHere || changes.SyncWasUndone);
    }

    // A whole file was deleted by hand if the rest of the library is from a time when that file was there.
    private static FileLosses CheckMissingFile(
        LocalChanges changes,
        HashSet<long> moved,
        Arrival? newest,
        bool libraryIsGone
    )
    {
        var missing = changes.Missing().FindAll(item => !moved.Contains(item.Fingerprint));
        var losses = missing.ConvertAll(item => new Loss(item));
        var wasDeleted =
            !changes.SyncWasUndone
            && !changes.IsInAnotherFolder
            && missing.Exists(item => newest?.IsKnownNoOlderThan(changes.ArrivalOf(item)) == true);
        return wasDeleted
            ? new FileLosses([], losses, IsCertain: false)
            : new FileLosses(losses, [], IsCertain: libraryIsGone || changes.SyncWasUndone);
    }
}
