using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.State;

namespace Snip.Core.Library;

/// <summary>
/// An undo is itself a step, in a second journal, and a redo takes that step back. Both merge with what has changed
/// since, so a new change need not empty the second journal, which may hold the only copy of a snippet.
/// </summary>
public sealed class LibraryUndo(AppPaths paths)
{
    /// <summary>What both the step and a later change had touched, and of which both versions were kept.</summary>
    public List<string> Conflicts { get; } = [];

    /// <summary>Takes back the last change. What was edited by hand since is kept.</summary>
    /// <returns>That change; null if there is none.</returns>
    public UndoStep? Undo() => TakeBackLast(isRedo: false);

    /// <summary>Takes back the last undo. What has changed since is kept.</summary>
    /// <returns>The change that is made again; null if there is none.</returns>
    public UndoStep? Redo() => TakeBackLast(isRedo: true);

    private static SnipException Overtaken(UndoStep step, bool isRedo) =>
        new(
            isRedo
                ? $"cannot redo \"{step.Summary}\", since later changes leave nothing of it to do"
                : $"cannot undo \"{step.Summary}\", since that has been edited by hand; "
                    + "the next `snip undo` takes back the change before it"
        );

    private UndoStep? TakeBackLast(bool isRedo)
    {
        using var change = new LibraryChange(paths);
        var journal = isRedo ? UndoJournal.OfUndos(paths) : UndoJournal.OfChanges(paths);
        var opposite = isRedo ? UndoJournal.OfChanges(paths) : UndoJournal.OfUndos(paths);
        for (var step = journal.Last(); step is not null; step = journal.Last())
        {
            // A step is recorded before its files are written, so one that was cut short has nothing to take back.
            if (step.Files.All(file => FileChange.Same(change.ReadBytes(file.Path), file.Before)))
            {
                journal.DropLast();
                continue;
            }

            var undoesSync = step.Kind == ChangeKind.Sync && !isRedo;
            foreach (var file in step.Files)
            {
                TakeBack(change, file, noteRemovals: !undoesSync);
            }

            if (undoesSync)
            {
                new Removals(paths).NoteUndoneSync();
            }

            var changed = change.Commit(opposite.Record, step.Kind, step.Summary);
            journal.DropLast();
            return changed ? step : throw Overtaken(step, isRedo);
        }

        return null;
    }

    private void TakeBack(LibraryChange change, FileChange file, bool noteRemovals)
    {
        var now = change.ReadBytes(file.Path);
        if (FileChange.Same(now, file.Before))
        {
            return;
        }

        var isCollection = !IsStateFile(file.Path);
        if (FileChange.Same(now, file.After))
        {
            change.WriteBytes(file.Path, file.Before);
        }
        else if (isCollection && CollectionDocument.ParseIfSound(file.Before, file.Path) is { } before)
        {
            // Changed since. Seen from the step's result, going back is one more change to merge in.
            var after = CollectionDocument.ParseIfSound(file.After, file.Path);
            var ancestor = after is null ? [] : CollectionContents.Of(after);
            var merged = CollectionMerge.Merge(ancestor, change.Read(file.Path), before);
            change.Write(file.Path, merged.Document);
            Conflicts.AddRange(merged.Conflicts);
        }

        if (noteRemovals && isCollection && !FileChange.Same(now, change.ReadBytes(file.Path)))
        {
            new Removals(paths).Note(file.Path, now, change.ReadBytes(file.Path));
        }
    }

    // A step may also hold a list such as the dismissed proposals, which cannot be merged like a collection.
    private bool IsStateFile(string path) =>
        path.StartsWith(paths.State + "/", StringComparison.Ordinal) && !LibraryLayout.HasCollectionExtension(path);
}
