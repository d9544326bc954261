using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Sync;

/// <summary>The part of the library that one connection syncs. A name is a file's path on the remote.</summary>
/// <param name="otherFolders">The subfolders that belong to other connections.</param>
internal sealed class SyncScope(AppPaths paths, string folder, IReadOnlyList<string> otherFolders)
{
    private readonly string prefix = folder.Length > 0 ? folder + "/" : "";
    private readonly LibraryLayout layout = ReadLayout(paths);

    /// <summary>Whether a path on the remote names a collection, and so one that stays inside the library.</summary>
    public bool IsCollection(string name) => layout.CanHold(prefix + name);

    public bool Owns(string name) =>
        IsCollection(name)
        && !otherFolders.Any(other => (prefix + name).StartsWith(other + "/", StringComparison.Ordinal));

    public string PathOf(string name) => Path.Combine(paths.Library, prefix + name);

    public string CollectionOf(string name) => Path.ChangeExtension(prefix + name, null);

    /// <summary>The names of the files that are here now.</summary>
    public IEnumerable<string> LocalNames()
    {
        var current = ReadLayout(paths);
        if (current.Problems is [var problem, ..])
        {
            throw new SnipException($"{problem}; nothing was synced");
        }

        return current
            .Collections.Select(file => NameOf(Path.GetRelativePath(paths.Library, file.Path)))
            .OfType<string>();
    }

    /// <summary>
    /// For each name, the one under which its file syncs. Links can give a file several: then its real name counts, or
    /// for a file outside the library the first. Null where the file belongs to another connection.
    /// </summary>
    public Dictionary<string, string?> MainNames(IEnumerable<string> names)
    {
        var library = Files.RealPath(paths.Library);
        var firstNames = new Dictionary<string, string>();
        var mainNames = new Dictionary<string, string?>();
        foreach (var name in names)
        {
            var real = Files.RealPath(PathOf(name));
            var inLibrary = Path.GetRelativePath(library, real);
            if (layout.CanHold(inLibrary))
            {
                mainNames[name] = NameOf(inLibrary) is { } realName && Owns(realName) ? realName : null;
            }
            else
            {
                firstNames.TryAdd(real, name);
                mainNames[name] = firstNames[real];
            }
        }

        return mainNames;
    }

    private static LibraryLayout ReadLayout(AppPaths paths) => new(paths with { Working = null }, []);

    private string? NameOf(string inLibrary) =>
        inLibrary.StartsWith(prefix, StringComparison.Ordinal) ? inLibrary[prefix.Length..] : null;
}
