using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Core.Library;

/// <summary>
/// The one way to write collections: under the library's lock, read, then write, then commit. Nothing is touched before the commit,
/// which `undo` takes back as one step. Keep it short: every other writer waits.
/// </summary>
public sealed class LibraryChange(Places places) : IDisposable
{
    private readonly FolderLock held = FolderLock.Take(places.Library);
    private readonly Dictionary<string, byte[]?> read = [];
    private readonly Dictionary<string, byte[]?> written = [];

    /// <summary>The file as this change has it so far; a missing one is empty.</summary>
    public CollectionDocument Read(string path) => CollectionDocument.Parse(ReadBytes(path), path);

    public byte[]? ReadBytes(string path) => written.TryGetValue(path, out var bytes) ? bytes : Original(path);

    public void Write(string path, CollectionDocument document) => WriteBytes(path, document.File.ToBytes());

    /// <summary>Null removes the file.</summary>
    public void WriteBytes(string path, byte[]? bytes)
    {
        Original(path);
        written[path] = bytes;
    }

    /// <param name="summary">What `undo` will call it, such as "add 'List files'". Null leaves no undo step.</param>
    /// <param name="isUnseen">Made in the background, so not what the user would mean by the last change.</param>
    /// <returns>Whether any file changed.</returns>
    public bool Commit(string? summary, bool isUnseen = false)
    {
        var changes = written
            .Select(file => new FileChange(file.Key, read[file.Key], file.Value))
            .Where(change => !FileChange.Same(change.Before, change.After))
            .ToList();
        if (changes.Count == 0)
        {
            return false;
        }

        // All drafts are written before any takes its place, so that a full disk changes nothing.
        var drafts = new List<AtomicFile>();
        try
        {
            foreach (var change in changes.Where(change => change.After is not null))
            {
                AtomicFile.Sweep(Path.GetDirectoryName(Files.RealPath(change.Path))!, TimeSpan.FromMinutes(1));
                drafts.Add(AtomicFile.Prepare(change.Path, change.After));
            }

            if (changes.Find(change => !FileChange.Same(change.Before, Files.ReadIfThere(change.Path))) is { } raced)
            {
                throw new SnipException(
                    $"{raced.Path} was saved by another program just now; nothing was changed, so try again"
                );
            }

            if (summary is not null)
            {
                new UndoJournal(places).Record(new UndoStep(summary, changes), isUnseen);
            }

            foreach (
                var started in changes.Where(change =>
                    summary != UndoStep.Sync && change.Before.AsSpan().Trim(" \r\n"u8).IsEmpty
                )
            )
            {
                new Removals(places).NoteStartedAnew(started.Path);
            }

            drafts.ForEach(draft => draft.Commit());
            changes.Where(change => change.After is null).ToList().ForEach(change => Remove(change.Path));
            return true;
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }
    }

    public void Dispose() => held.Dispose();

    // A link into someone's dotfiles stays a link.
    private static void Remove(string path)
    {
        if (new FileInfo(path).LinkTarget is null)
        {
            File.Delete(path);
        }
        else
        {
            AtomicFile.Write(path, []);
        }
    }

    private byte[]? Original(string path) =>
        read.TryGetValue(path, out var bytes) ? bytes : read[path] = Files.ReadIfThere(path);
}
