using Snip.Core.Settings;
using Snip.Platform;
using Snip.Shells;

namespace Snip.History;

/// <summary>Finds the histories to read.</summary>
public static class HistorySources
{
    /// <summary>The histories that exist, each once. The one that was written last comes last.</summary>
    public static IReadOnlyList<HistorySource> Find(AppPaths paths, ShellSession session)
    {
        var folders = new HistoryFolders(paths.Home, paths.DataHome, AppPaths.Variable);
        string?[] named = [new AtuinConfig(paths).HistoryDatabase, session.File, AppPaths.Variable("HISTFILE")];
        return
        [
            .. HistoryFormat
                .All.SelectMany(format => format.UsualFiles(folders))
                .Concat(named.OfType<string>())
                .Select(path => paths.Expand(path))
                .Where(File.Exists)
                .Select(Files.RealPath)
                .Distinct()
                .Where(HasContent)
                .OrderBy(LastWritten)
                .Select(path => new HistorySource(path)),
        ];
    }

    /// <summary>The files that the user named, each once. `-` is stdin.</summary>
    public static IReadOnlyList<HistorySource> At(IEnumerable<string> paths) => [.. paths.Select(Named).Distinct()];

    /// <summary>Pipes and devices have no length, so this also keeps out what could block a read.</summary>
    internal static bool HasContent(string realPath) => new FileInfo(realPath) is { Exists: true, Length: > 0 };

    // A database's latest changes are in its log.
    private static DateTime LastWritten(string path) =>
        new[] { path, path + SqliteLibrary.LogSuffix }.Max(File.GetLastWriteTimeUtc);

    private static HistorySource Named(string path)
    {
        if (path == HistorySource.StandardInput)
        {
            return new HistorySource(path);
        }

        if (Directory.Exists(path))
        {
            throw new SnipException($"{path} is a folder; name a history file");
        }

        if (!File.Exists(path))
        {
            throw new SnipException($"the history file {path} does not exist");
        }

        var real = Files.RealPath(path);
        if (FileStamp.Of(real) is not { IsRegularFile: true })
        {
            throw new SnipException($"{path} is not a regular file; to read a pipe, send it to `-`");
        }

        try
        {
            File.OpenHandle(real, share: FileShare.ReadWrite).Dispose();
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            throw new SnipException($"cannot read {path}: {Files.Cause(failure)}");
        }

        return new HistorySource(real);
    }
}
