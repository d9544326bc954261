using Snip.Core.Platform;
using Snip.Core.Settings;

namespace Snip.Core.History;

/// <summary>Opens the user's histories for searching, and sees to it that their cache gets built.</summary>
public sealed class HistoryOpener
{
    // Histories up to this size are indexed in a blink.
    private const int SmallBytes = 256 * 1024;
    private const int GlimpseBytes = 32 * 1024;
    private const int BytesPerSessionCommand = 512;

    private readonly IReadOnlyList<HistorySource> sources;
    private readonly HistoryCache cache;
    private readonly List<CommandRun> unwritten;

    public HistoryOpener(AppPaths paths, ShellSession session)
    {
        sources = HistorySources.Find(paths, session);
        cache = new HistoryCache(paths, sources);
        unwritten = [.. Unwritten(session).Select(command => new CommandRun(command))];
    }

    /// <summary>The whole history, however long that takes.</summary>
    public HistoryCatalog Open()
    {
        cache.RemoveOutdated();
        return ToCatalog(cache.Open() is { IsDueForRebuild: false } current ? current : Build());
    }

    /// <summary>
    /// Ever more of the history, each as soon as it is there. A large one is indexed by another process, which goes on
    /// when the picker is closed.
    /// </summary>
    /// <param name="indexer">The command that refreshes the cache of the files named after it.</param>
    public IEnumerable<HistoryCatalog> OpenInStages(IReadOnlyList<string> indexer)
    {
        cache.RemoveOutdated();
        var current = cache.Open();
        if (current is { IsDueForRebuild: false })
        {
            yield return ToCatalog(current);
            yield break;
        }

        if (cache.Histories.Sum(history => history.Length) <= SmallBytes)
        {
            yield return ToCatalog(Build());
            yield break;
        }

        var child = Start(indexer);
        yield return current is null ? Glimpse() : ToCatalog(current);
        if (current is null)
        {
            child?.Wait();
            yield return ToCatalog(cache.Open() ?? Build());
        }
    }

    private static IReadOnlyList<string> Unwritten(ShellSession session)
    {
        if (session.Commands.Count == 0 || !File.Exists(session.File))
        {
            return HistoryReader.Unwritten(session, []);
        }

        var file = new GrowingHistory(new HistorySource(Files.RealPath(session.File)));
        return HistoryReader.Unwritten(session, file.ReadLatest(BytesPerSessionCommand * session.Commands.Count));
    }

    private CurrentHistory? Build() => sources.Count > 0 ? cache.Build() : null;

    private HistoryCatalog ToCatalog(CurrentHistory? current) =>
        new(current?.Cached, [.. current?.Later ?? [], .. unwritten]);

    private HistoryCatalog Glimpse() =>
        new(
            cached: null,
            [.. cache.Histories.SelectMany(history => history.AsRuns(history.ReadLatest(GlimpseBytes))), .. unwritten]
        );

    private ChildProcess? Start(IReadOnlyList<string> indexer)
    {
        try
        {
            return ChildProcess.StartInBackground([.. indexer, .. sources.Select(source => source.Path)]);
        }
        catch (SnipException)
        {
            // The cache is then built in this process.
            return null;
        }
    }
}
