using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Core.State;

/// <summary>What happened here since a sync.</summary>
/// <param name="Removed">The snippets that snip was told to remove.</param>
/// <param name="StartedAnew">The files that snip made where there was none, or a blank one.</param>
public sealed record RecentRemovals(HashSet<SnippetId> Removed, HashSet<string> StartedAnew, bool SyncWasUndone);

/// <summary>What was lately removed on purpose. Sync tells by it a library that was emptied from one that was lost.</summary>
public sealed class Removals(Places places)
{
    private const string Removed = "removed";
    private const string StartedAnew = "started";
    private const string UndoneSync = "undone";
    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(90);

    private readonly StateFile file = new(places, Path.Combine(places.LibraryState, "removals"), durable: false);

    public void Note(CollectionDocument before, CollectionDocument after)
    {
        static List<string> Ids(CollectionDocument document) =>
            [.. document.Snippets.Select(snippet => $"{snippet.Id}")];
        var (old, current) = (Ids(before), Ids(after));
        Note(Removed, old.Except(current), forget: [.. current.Except(old)]);
    }

    public void NoteStartedAnew(string path) => Note(StartedAnew, [path], []);

    public void NoteUndoneSync() => Note(UndoneSync, [UndoneSync], []);

    public RecentRemovals Since(long ticks)
    {
        var records = Since(file.Read(), ticks).ToLookup(record => record[0], record => record[1]);
        return new RecentRemovals(
            [.. records[Removed].Select(id => SnippetId.Parse(id) ?? default)],
            [.. records[StartedAnew]],
            records.Contains(UndoneSync)
        );
    }

    private static IEnumerable<string[]> Since(List<string[]> records, long ticks) =>
        records.Where(record => record.Length >= 3 && long.TryParse(record[2], out var time) && time >= ticks);

    private void Note(string kind, IEnumerable<string> subjects, HashSet<string> forget)
    {
        // A library that has never synced has no past to be compared with.
        if (Directory.Exists(places.SyncState))
        {
            var now = DateTime.UtcNow;
            file.Update(known =>
                Since(known, (now - LongestKept).Ticks)
                    .Where(record => !forget.Contains(record[1]))
                    .Concat(subjects.Select(subject => new[] { kind, subject, $"{now.Ticks}" }))
            );
        }
    }
}
