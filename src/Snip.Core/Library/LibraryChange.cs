using Snip.Core.Documents;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Library;

/// <summary>
/// The one way to write collections: under the library's lock, read, then write, then commit. Nothing is touched before
/// the commit, which `undo` takes back as one step. Keep it short: every other writer waits.
/// </summary>
public sealed class LibraryChange(AppPaths paths) : IDisposable
{
    private readonly FolderLock held = FolderLock.Take(paths.Library);

    // By real path, since links can give one file several names.
    private readonly Dictionary<string, OpenFile> files = [];

    /// <summary>The file as this change has it so far; a missing one is empty.</summary>
    public CollectionDocument Read(string path)
    {
        LongCommandCheck.Run(path);
        return CollectionDocument.Parse(ReadBytes(path), path);
    }

    public byte[]? ReadBytes(string path) => Open(path).Current;

    public void Write(string path, CollectionDocument document) => Write(path, document.File);

    public void Write(string path, TextFile file)
    {
        var bytes = file.ToBytes();
        Limits.CheckFileLength(path, bytes.Length);

        WriteBytes(path, bytes);
    }

    /// <summary>Null removes the file.</summary>
    public void WriteBytes(string path, byte[]? bytes) => Open(path).Current = bytes;

    /// <summary>Makes `undo` go back to these bytes, and not to what the file held when it was read.</summary>
    public void UndoTo(string path, byte[]? bytes) => Open(path).AfterUndo = bytes;

    /// <param name="summary">What `undo` will call it, such as "add 'List files'".</param>
    public void Commit(string summary) => Commit(UndoJournal.OfChanges(paths).Record, ChangeKind.ByUser, summary);

    /// <param name="started">When the sync began. What it has done for other remotes since joins this step.</param>
    /// <param name="isBackground">Made in the background, so not what the user would mean by the last change.</param>
    public void CommitSync(DateTime started, bool isBackground) =>
        Commit(
            step => UndoJournal.OfChanges(paths).RecordSync(step, started, isBackground),
            ChangeKind.Sync,
            UndoJournal.SyncSummary
        );

    public void Dispose() => held.Dispose();

    /// <returns>Whether any file changed.</returns>
    internal bool Commit(Action<UndoStep> record, ChangeKind kind, string summary)
    {
        var changed = files.Values.Where(file => !FileChange.Same(file.Original, file.Current)).ToList();

        // All drafts are written before any takes its place, so that a full disk changes nothing.
        var drafts = new List<AtomicFile>();
        try
        {
            SweepFolders(changed);

            // Files that grow go first, so that a crash in a move leaves the snippet in both and not in neither.
            changed = [.. changed.OrderBy(file => file.Current?.Length < file.Original?.Length)];
            foreach (var file in changed.Where(file => file.Current is not null))
            {
                drafts.Add(AtomicFile.Prepare(file.Path, file.Current));
            }

            CheckNobodyElseWrote(changed);
            RecordUndoStep(record, kind, summary);

            if (kind != ChangeKind.Sync)
            {
                var started = changed.Where(file => file.Original.AsSpan().Trim(" \r\n"u8).IsEmpty);
                new Removals(paths).NoteStartedAnew([.. started.Select(file => file.Path)]);
            }

            drafts.ForEach(draft => draft.Commit());
            foreach (var removed in changed.Where(file => file.Current is null))
            {
                Remove(removed.Path);
            }

            return changed.Count > 0;
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }
    }

    // A link into someone's dotfiles stays a link.
    private static void Remove(string path)
    {
        if (new FileInfo(path).LinkTarget is null)
        {
            Files.Delete(path);
        }
        else
        {
            AtomicFile.Write(path, []);
        }
    }

    private static void SweepFolders(List<OpenFile> changed)
    {
        foreach (var folder in changed.Select(file => Path.GetDirectoryName(Files.RealPath(file.Path))!).Distinct())
        {
            AtomicFile.Sweep(folder, TimeSpan.FromMinutes(1));
        }
    }

    // An editor does not take snip's lock.
    private static void CheckNobodyElseWrote(List<OpenFile> changed)
    {
        if (changed.Find(file => !FileChange.Same(file.Original, Files.ReadIfThere(file.Path))) is { } raced)
        {
            throw new SnipException(
                $"{raced.Path} was saved by another program just now; nothing was changed, so try again"
            );
        }
    }

    private void RecordUndoStep(Action<UndoStep> record, ChangeKind kind, string summary)
    {
        var changes = files
            .Values.Where(file => !FileChange.Same(file.AfterUndo, file.Current))
            .Select(file => new FileChange(file.Path, file.AfterUndo, file.Current))
            .ToList();
        if (changes.Count > 0)
        {
            record(new UndoStep(kind, summary, changes));
            new LibraryState(paths).RecordOrigin();
        }
    }

    private OpenFile Open(string path)
    {
        var realPath = Files.RealPath(path);
        if (!files.TryGetValue(realPath, out var file))
        {
            file = new OpenFile(path, Files.ReadIfThere(path));
            files[realPath] = file;
        }

        return file;
    }

    private sealed record OpenFile(string Path, byte[]? Original)
    {
        public byte[]? Current { get; set; } = Original;

        public byte[]? AfterUndo { get; set; } = Original;
    }
}
