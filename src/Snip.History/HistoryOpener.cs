using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History;

/// <summary>Opens the user's histories for searching, and sees to it that their cache gets built.</summary>
public sealed class HistoryOpener
{
    // Histories up to this size are quick to index, so no other process is started for them.
    private const int SmallBytes = 256 * 1024;

    // So much of each history's end is shown while the cache is being built.
    private const int RecentBytes = 32 * 1024;

    // So much of the shell's file is searched for each command of its session.
    private const int BytesPerSessionCommand = 256;

    private readonly IReadOnlyList<HistorySource> sources;
    private readonly HistoryCache cache;
    private readonly ShellSession session;
    private readonly HiddenCommands hidden;

    public HistoryOpener(AppPaths paths, ShellSession session, HiddenCommands hidden)
    {
        sources = HistorySources.Find(paths, session);
        cache = new HistoryCache(paths, sources, hidden);
        this.session = session;
        this.hidden = hidden;
    }

    /// <summary>The whole history, however long that takes.</summary>
    public HistoryCatalog Open()
    {
        cache.RemoveOutdated();
        return ToCatalog(cache.OpenOrRemove() is { IsDueForRebuild: false } current ? current : Build());
    }

    /// <summary>
    /// The history in stages, each more complete than the last. A large one is indexed by another process, which goes
    /// on when the picker is closed.
    /// </summary>
    /// <param name="indexer">The command that refreshes the cache of the files named after it.</param>
    public IEnumerable<HistoryCatalog> OpenInStages(IReadOnlyList<string> indexer)
    {
        cache.RemoveOutdated();
        var current = cache.OpenOrRemove();
        var isSmall = cache.Histories.Sum(history => history.Length) <= SmallBytes;
        var isFresh = current is { IsDueForRebuild: false };
        if (isSmall)
        {
            yield return ToCatalog(isFresh ? current : Build());
            yield break;
        }

        // The other process also reads the man pages, which takes more memory than the picker should.
        var child = isFresh ? null : Start(indexer);
        var first = current is null ? RecentOnly() : ToCatalog(current);
        first.OnlyMapsManual = true;
        yield return first;
        if (current is null)
        {
            child?.Wait();
            yield return ToCatalog(cache.OpenOrRemove() ?? Build());
        }
        else if (isFresh && first.LacksManual)
        {
            Start(indexer)?.Wait();
            yield return first;
        }
    }

    private IEnumerable<CommandRun> Unwritten(CachedHistory? cached) =>
        HistoryReader.Unwritten(session, LatestWritten(cached)).Select(command => new CommandRun(command));

    private List<string> LatestWritten(CachedHistory? cached)
    {
        if (session.Commands.Count == 0 || !File.Exists(session.File))
        {
            return [];
        }

        var path = Files.RealPath(session.File);
        var format = cached?.Marks.FirstOrDefault(mark => mark.Path == path)?.Format;
        var file = new GrowingHistory(new HistorySource(path), format);
        var latest = file.ReadLatest(Math.Max(RecentBytes, BytesPerSessionCommand * session.Commands.Count));
        return latest.ConvertAll(run => run.Text);
    }

    private CurrentHistory? Build() => sources.Count > 0 ? cache.Build() : null;

    private HistoryCatalog ToCatalog(CurrentHistory? current) =>
        new(current?.Cached, [.. current?.Later ?? [], .. Unwritten(current?.Cached)], hidden);

    private HistoryCatalog RecentOnly()
    {
        var recent = cache.Histories.SelectMany(history => history.ReadLatest(RecentBytes));
        return new HistoryCatalog(cached: null, [.. recent, .. Unwritten(cached: null)], hidden);
    }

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
