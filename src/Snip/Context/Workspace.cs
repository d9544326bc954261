using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.History;

namespace Snip.Context;

/// <summary>
/// The user's files: their paths, the config and the collections. Nothing is read until it is asked for.
/// </summary>
/// <param name="configWasNamed">`--config` named the config file.</param>
internal sealed class Workspace(AppPaths paths, bool configWasNamed, Warnings warnings)
{
    private const int MostFileWarnings = 3;

    private readonly Lazy<ShellSession> session = new(new SessionChannel().Read);

    private Config? config;
    private Bookkeeping? bookkeeping;
    private UserHistory? history;

    public AppPaths Paths => paths;

    /// <summary>What the calling shell told of its history.</summary>
    public ShellSession Session => session.Value;

    public UserHistory History => history ??= new UserHistory(paths, Config, session, OwnCommand);

    public Bookkeeping Bookkeeping => bookkeeping ??= new Bookkeeping(paths, AutoSyncIfOn, warnings);

    public Config Config => config ??= ReadConfig();

    /// <summary>Never reads the config, so that a screen can tell of a broken one.</summary>
    public int ScreenHeight => (config ?? new Config()).Height;

    public LibraryLayout Layout => new(paths, Config.Include);

    public LibraryWriter Writer => new(paths);

    /// <summary>The words that start snip again with the same config.</summary>
    public IReadOnlyList<string> OwnCommand =>
        configWasNamed ? [Environment.ProcessPath!, "--config", paths.ConfigFile] : [Environment.ProcessPath!];

    /// <summary>Opens collections for searching, and warns of what is wrong with them.</summary>
    /// <param name="collection">A collection or a subfolder; null is all of them.</param>
    public Catalog OpenCatalog(string? collection)
    {
        var layout = Layout;
        var catalog = new Catalog(paths, layout.Select(collection));
        warnings.Add(layout.Problems);
        warnings.Add(catalog.Problems);
        warnings.Add(catalog.Warnings.Take(MostFileWarnings));
        TellNotices();
        return catalog;
    }

    /// <summary>Opens all collections, with no word of their faults.</summary>
    public Catalog OpenCatalogQuietly() => new(paths, Layout.Collections);

    /// <summary>Brings each collection's index up to date, as opening it does.</summary>
    public void BuildIndexes() => OpenCatalogQuietly();

    /// <summary>Passes on what a sync in the background had to say.</summary>
    public void TellNotices()
    {
        try
        {
            warnings.Add(new Notices(paths).Take());
        }
        catch (SnipException unreadable)
        {
            warnings.Add(unreadable.Message);
        }
    }

    private AutoSync? AutoSyncIfOn() =>
        Config.AutoSync ? new AutoSync(paths, [.. OwnCommand, "sync", "--background"]) : null;

    private Config ReadConfig()
    {
        if (configWasNamed && !Path.Exists(paths.ConfigFile))
        {
            throw new SnipException(
                $"the config file {paths.ConfigFile} does not exist; `snip config` with the same --config creates it"
            );
        }

        var read = ConfigReader.Read(paths);
        warnings.Add(read.Warnings);
        return read;
    }
}
