using System.IO.Hashing;
using System.Text;
using Snip.Core.Settings;
using Snip.History.Manuals;
using Snip.Platform;

namespace Snip.History;

/// <summary>A cache that is still true, and the commands that have been written since it was built.</summary>
internal sealed record CurrentHistory(CachedHistory Cached, List<CommandRun> Later)
{
    // Every look indexes the later commands anew, which takes a few milliseconds for this many.
    private const int MostLater = 300;

    public bool IsDueForRebuild => Later.Count > MostLater;
}

/// <summary>Keeps the cache of one set of histories. A cache that is damaged or out of date is built again.</summary>
public sealed class HistoryCache(AppPaths paths, IReadOnlyList<HistorySource> sources, HiddenCommands hidden)
{
    private const string Suffix = ".commands";

    internal List<GrowingHistory> Histories { get; } = [.. sources.Select(source => new GrowingHistory(source))];

    private string Folder => FolderIn(paths);

    private string FilePath
    {
        get
        {
            var names = string.Join('\0', sources.Select(source => source.Path).Order(StringComparer.Ordinal));
            return Path.Combine(Folder, $"{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(names)):x16}{Suffix}");
        }
    }

    public static void RemoveAll(AppPaths paths) => Array.ForEach(Files.EndingIn(Suffix, FolderIn(paths)), Remove);

    /// <summary>Builds the cache, unless another process has just done so.</summary>
    public void Refresh()
    {
        using var held = FolderLock.Take(Folder);
        var cached = (OpenOrRemove() is { IsDueForRebuild: false } current ? current : Build()).Cached;
        ManualIndexer.FromEnvironment(paths).AddTo(cached.Index, CachedHistory.ManualPath(cached.Path));
    }

    /// <summary>Null if there is no cache. One that may hold a removed line is deleted here and now.</summary>
    internal CurrentHistory? OpenOrRemove()
    {
        var path = FilePath;
        var current = ReadIfCurrent(path);
        if (current is null)
        {
            Remove(path);
        }

        return current;
    }

    internal CurrentHistory Build()
    {
        var cached = CachedHistory.Build(Histories, FilePath, hidden);
        return new CurrentHistory(cached, ReadLater(cached) ?? []);
    }

    /// <summary>
    /// Each set of histories has a cache of its own. This deletes the other sets' caches that are out of date, so that
    /// a line that the user removed from a history is not kept there.
    /// </summary>
    public void RemoveOutdated()
    {
        foreach (var other in Files.EndingIn(Suffix, Folder).Where(path => path != FilePath))
        {
            if (ReadIfCurrent(other) is null)
            {
                Remove(other);
            }
        }

        AtomicFile.Sweep(Folder, TimeSpan.FromMinutes(1));
    }

    private static string FolderIn(AppPaths paths) => Path.Combine(paths.Cache, "history");

    // A cache is checked before each use, so one that cannot be deleted is still never shown.
    internal static void Remove(string path)
    {
        foreach (var file in new[] { path, CachedHistory.ManualPath(path) }.Where(File.Exists))
        {
            Files.TryDelete(file);
        }
    }

    private CurrentHistory? ReadIfCurrent(string path)
    {
        if (CachedHistory.Read(path, hidden) is { } cached && ReadLater(cached) is { } later)
        {
            return new CurrentHistory(cached, later);
        }

        return null;
    }

    private static List<CommandRun>? ReadLater(CachedHistory cached)
    {
        var later = new List<CommandRun>();
        foreach (var mark in cached.Marks.OrderBy(mark => FileStamp.Of(mark.Path)?.Modified))
        {
            if (GrowingHistory.Of(mark).ReadAfter(mark) is not { } added)
            {
                return null;
            }

            later.AddRange(added);
        }

        return later;
    }
}
