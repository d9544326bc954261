using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.State;

namespace Snip.Core.Library;

public sealed class LibraryUndo(AppPaths paths)
{
    /// <summary>Takes back the last change. What was edited by hand since is kept.</summary>
    /// <returns>That change; null if there is none.</returns>
    public UndoStep? Undo()
    {
        using var change = new LibraryChange(paths);
        var journal = new UndoJournal(paths);
        for (var step = journal.Last(); step is not null; step = journal.Last())
        {
            // A step is recorded before its files are written, so one that was cut short has nothing to take back.
            if (step.Files.All(file => FileChange.Same(change.ReadBytes(file.Path), file.Before)))
            {
                journal.DropLast();
                continue;
            }

            var isSync = step.Kind == ChangeKind.Sync;
            foreach (var file in step.Files)
            {
                TakeBack(change, file, noteRemovals: !isSync);
            }

            if (isSync)
            {
                new Removals(paths).NoteUndoneSync();
            }

            var changed = change.CommitWithoutUndoStep();
            journal.DropLast();
            if (!changed)
            {
                throw new SnipException(
                    $"cannot undo \"{step.Summary}\", since that has been edited by hand; "
                        + "the next `snip undo` takes back the change before it"
                );
            }

            return step;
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
            // Edited by hand since. Seen from the step's result, going back is one more change to merge in.
            var ancestor = CollectionContents.Of(CollectionDocument.Parse(file.After, file.Path));
            var merged = CollectionMerge.Merge(ancestor, change.Read(file.Path), before);
            change.Write(file.Path, merged.Document);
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
