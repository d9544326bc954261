using Snip.Core.Library;
using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>What was lately removed on purpose. Sync tells by it a library that was emptied from one that was lost.</summary>
public sealed class Removals(Places places)
{
    private const int MostKept = 2000;
    private const string UndoneSync = "undone-sync";

    private readonly StateFile file = new(places, "removals", durable: false);

    public void Note(CollectionDocument before, CollectionDocument after) =>
        Note([
            .. before
                .Snippets.Select(snippet => snippet.Command)
                .Except(after.Snippets.Select(snippet => snippet.Command))
                .Take(MostKept / 10)
                .Select(command => $"{SnippetId.Of(command)}"),
        ]);

    public void NoteUndoneSync() => Note([UndoneSync]);

    public bool IncludesAny(IEnumerable<Snippet> snippets, long since) =>
        Since(since).Overlaps(snippets.Select(snippet => $"{snippet.Id}"));

    public bool SyncWasUndone(long since) => Since(since).Contains(UndoneSync);

    private HashSet<string> Since(long time) =>
        [.. file.Read().Where(record => long.TryParse(record[^1], out var ticks) && ticks >= time).Select(record => record[0])];

    private void Note(List<string> removed)
    {
        if (removed.Count > 0)
        {
            file.Update(known => removed.Select(id => new[] { id, $"{DateTime.UtcNow.Ticks}" }).Concat(known).Take(MostKept));
        }
    }
}
