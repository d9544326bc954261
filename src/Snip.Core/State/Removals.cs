using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Core.State;

/// <summary>
/// Notes what snip was told to remove or replace. Sync tells by it what was meant from what was lost.
/// </summary>
public sealed class Removals(AppPaths paths)
{
    // The kinds of record. Each is followed by its subject and its time.
    internal const string RemovedSnippet = "removed";
    internal const string ReplacedVersion = "replaced";
    internal const string StartedFile = "started";
    internal const string ReceivingFile = "received";
    internal const string UndoneSync = "undone";

    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(90);

    private readonly LibraryState state = new(paths);

    // A library that has never synced has no past to be compared with.
    private bool IsSynced => Directory.Exists(state.SyncFolder);

    private StateFile File => state.File("removals", durable: false);

    public void Note(CollectionDocument before, CollectionDocument after)
    {
        if (IsSynced)
        {
            var old = Subjects(before);
            var current = Subjects(after);
            Note([.. old.Except(current)]);
            Forget([.. current.Except(old)], after.Path);
        }
    }

    /// <summary>The same, from a file's bytes. They are parsed only where there is something to note.</summary>
    public void Note(string path, byte[]? before, byte[]? after)
    {
        if (IsSynced && CollectionDocument.ParseIfSound(after, path) is { } current)
        {
            Note(CollectionDocument.Parse(before, path), current);
        }
    }

    /// <summary>These files were made where there was none, or a blank one.</summary>
    public void NoteStartedAnew(IReadOnlyList<string> files) => Note([.. files.Select(path => (StartedFile, path))]);

    public void NoteUndoneSync() => Note([(UndoneSync, UndoneSync)]);

    public RemovalRecord Read() => new(Parse(File.Read()));

    private static List<(string Kind, string Subject)> Subjects(CollectionDocument document) =>
        [
            .. document.Snippets.Select(snippet => (RemovedSnippet, $"{snippet.Id}")),
            .. CollectionContents.Of(document).Select(item => (ReplacedVersion, $"{item.Fingerprint:x}")),
        ];

    private static Dictionary<(string Kind, string Subject), long> Parse(List<string[]> records)
    {
        var times = new Dictionary<(string, string), long>();
        foreach (var record in records)
        {
            if (record.Length >= 3 && long.TryParse(record[2], out var time))
            {
                times[(record[0], record[1])] = time;
            }
        }

        return times;
    }

    // What is in a file again is no longer removed. That file is noted, since it may belong to another remote.
    private void Forget(List<(string Kind, string Subject)> arrived, string path)
    {
        var noted = Parse(File.Read());
        if (arrived.Exists(noted.ContainsKey))
        {
            Note([(ReceivingFile, path)], forget: arrived);
        }
    }

    private void Note(List<(string Kind, string Subject)> news, List<(string Kind, string Subject)>? forget = null)
    {
        if (news.Count == 0 || !IsSynced)
        {
            return;
        }

        var now = DateTime.UtcNow;
        File.Update(records =>
        {
            var times = Parse(records);
            forget?.ForEach(subject => times.Remove(subject));
            news.ForEach(subject => times[subject] = now.Ticks);
            return times
                .Where(record => record.Value >= (now - LongestKept).Ticks)
                .Select(record => new[] { record.Key.Kind, record.Key.Subject, $"{record.Value}" });
        });
    }
}

/// <summary>What <see cref="Removals"/> has noted. Each question is about the time since so many ticks.</summary>
public sealed class RemovalRecord(Dictionary<(string Kind, string Subject), long> times)
{
    public bool WasRemoved(SnippetId id, long since) => Has(Removals.RemovedSnippet, $"{id}", since);

    public bool WasReplaced(long fingerprint, long since) => Has(Removals.ReplacedVersion, $"{fingerprint:x}", since);

    public bool WasStartedAnew(string path, long since) => Has(Removals.StartedFile, path, since);

    public bool SyncWasUndone(long since) => Has(Removals.UndoneSync, Removals.UndoneSync, since);

    /// <summary>The files into which snip has put something that it had taken out of one.</summary>
    public IEnumerable<string> ReceivingFiles(long since) =>
        times
            .Where(record => record.Key.Kind == Removals.ReceivingFile && record.Value >= since)
            .Select(record => record.Key.Subject);

    private bool Has(string kind, string subject, long since) =>
        times.TryGetValue((kind, subject), out var time) && time >= since;
}
