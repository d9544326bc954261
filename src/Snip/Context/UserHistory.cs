using Snip.Commands;
using Snip.Core.Settings;
using Snip.History;

namespace Snip.Context;

/// <summary>The history files, with what the calling shell told. Nothing is read until it is asked for.</summary>
/// <param name="ownCommand">The words that start snip again, to index a long history in the background.</param>
internal sealed class UserHistory(
    AppPaths paths,
    Config config,
    Lazy<ShellSession> session,
    IReadOnlyList<string> ownCommand
)
{
    public HiddenCommands Hidden { get; } = new(paths, config.HistoryIgnore);

    /// <summary>For a look at the history that passes the cache by, which may hold a line that has gone.</summary>
    public void PurgeCache()
    {
        if (config.History)
        {
            new HistoryCache(paths, sources: [], Hidden).RemoveOutdated();
        }
        else
        {
            HistoryCache.RemoveAll(paths);
        }
    }

    public IReadOnlyList<string> ReadCommands() =>
        Hidden.Without(HistoryReader.ReadCommands(HistorySources.Find(paths, session.Value), session.Value));

    public HistoryCatalog Open() => new HistoryOpener(paths, session.Value, Hidden).Open();

    public IEnumerable<HistoryCatalog> OpenInStages() =>
        new HistoryOpener(paths, session.Value, Hidden).OpenInStages([.. ownCommand, IndexHistoryCommand.Name]);
}
