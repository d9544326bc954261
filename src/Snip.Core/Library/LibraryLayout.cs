using System.IO.Enumeration;
using Snip.Core.Settings;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Library;

/// <summary>Which files are collections: the project's, the library's and the included ones.</summary>
public sealed class LibraryLayout
{
    public const string DefaultName = "main";
    public const string DefaultFile = DefaultName + ".yaml";
    public const string ProjectName = "project";
    public const string ProjectFile = ".snip.yaml";

    // In characters, and well below the 255 bytes that file systems take in a name.
    private const int LongestName = 200;

    private readonly AppPaths paths;
    private readonly List<CollectionFile> collections = [];
    private readonly List<string> problems = [];
    private readonly HashSet<string> seen = [];
    private readonly HashSet<string> takenNames = [];

    // The first collection that answers to each name, with or without its extension.
    private readonly Dictionary<string, CollectionFile> byName = [];

    public LibraryLayout(AppPaths paths, IReadOnlyList<string> includes)
    {
        this.paths = paths;
        if (FindProjectFile(paths.Working) is { } project)
        {
            Add(ProjectName, project, CollectionKind.Project);
        }

        AddFolder(paths.Library, "", CollectionKind.Library);
        foreach (var include in includes)
        {
            if (Directory.Exists(include))
            {
                AddFolder(
                    include,
                    Path.GetFileName(Path.TrimEndingDirectorySeparator(include)) + "/",
                    CollectionKind.Included
                );
            }
            else if (File.Exists(include))
            {
                Add(Path.GetFileNameWithoutExtension(include), include, CollectionKind.Included);
            }
            else
            {
                problems.Add($"{include} does not exist; mend or remove that `include` with `snip config`");
            }
        }
    }

    /// <summary>The project's first, then main, then the others by name.</summary>
    public IReadOnlyList<CollectionFile> Collections => collections;

    /// <summary>Folders and includes that could not be read.</summary>
    public IReadOnlyList<string> Problems => problems;

    public CollectionFile? Project => collections.Find(collection => collection.Kind == CollectionKind.Project);

    public static bool HasCollectionExtension(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a path stays below the library folder and names nothing hidden there.</summary>
    public static bool IsSafeName(string name) =>
        !name.Any(character => char.IsControl(character) || character == '\\')
        && name.Split('/').All(part => part.Trim() is [not '.', ..] && part.Length <= LongestName);

    /// <summary>
    /// Whether a collection can be at this path below the library folder. The config, should it be in there, is none.
    /// </summary>
    public bool CanHold(string file) =>
        IsSafeName(file) && HasCollectionExtension(file) && Path.Combine(paths.Library, file) != paths.ConfigFile;

    /// <summary>The collection to write to, which need not exist yet. Null is the default one.</summary>
    public CollectionFile Resolve(string? name)
    {
        name ??= DefaultName;
        if (byName.TryGetValue(name, out var existing))
        {
            return existing;
        }

        if (name == ProjectName)
        {
            return new CollectionFile(name, Path.Combine(paths.Working ?? ".", ProjectFile), CollectionKind.Project);
        }

        var file = HasCollectionExtension(name) ? name : name + ".yaml";
        if (!CanHold(file))
        {
            throw new UsageException($"'{name}' cannot name a collection; use a name such as work or team/deploy");
        }

        return new CollectionFile(
            Path.ChangeExtension(file, null),
            Path.Combine(paths.Library, file),
            CollectionKind.Library
        );
    }

    /// <summary>Throws if no collection can have this name.</summary>
    public void CheckName(string name) => Resolve(name);

    /// <summary>The collections that a filter names: one, or all in a subfolder. Null is all of them.</summary>
    public IReadOnlyList<CollectionFile> Select(string? name)
    {
        if (name is null)
        {
            return collections;
        }

        var selected = collections.FindAll(collection => IsCalled(collection, name));
        if (selected.Count == 0)
        {
            var folder = name.TrimEnd('/') + "/";
            selected = collections.FindAll(collection => collection.Name.StartsWith(folder, StringComparison.Ordinal));
        }

        if (selected.Count > 0 || name == DefaultName)
        {
            return selected;
        }

        throw Unknown(name);
    }

    /// <summary>The one collection of this name. Only main need not exist yet.</summary>
    public CollectionFile Require(string name) =>
        byName.ContainsKey(name) || name == DefaultName
            ? Resolve(name)
            : throw Unknown(name, remedy: ", and `snip add -c` starts another");

    private static int MainThenFilesThenFolders((string Name, bool IsFolder) left, (string Name, bool IsFolder) right)
    {
        if (left.IsFolder != right.IsFolder)
        {
            return left.IsFolder ? 1 : -1;
        }

        var leftIsMain = IsMain(left.Name);
        if (!left.IsFolder && leftIsMain != IsMain(right.Name))
        {
            return leftIsMain ? -1 : 1;
        }

        return string.CompareOrdinal(left.Name, right.Name);
    }

    private static bool IsMain(string file) => file is DefaultFile or DefaultName + ".yml";

    private static bool IsCalled(CollectionFile collection, string name) =>
        collection.Name == name || collection.Name + Path.GetExtension(collection.Path) == name;

    private static string? FindProjectFile(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Combine(folder, ProjectFile);
            if (File.Exists(path))
            {
                return path;
            }
        }

        return null;
    }

    private SnipException Unknown(string name, string remedy = "")
    {
        var names = collections.ConvertAll(collection => collection.Name);
        var known = string.Join(", ", names.DefaultIfEmpty("none yet"));
        var advice = DidYouMean.Suggest(name, names, $"there is {known}{remedy}");
        return new SnipException($"there is no collection '{name}'; {advice}");
    }

    // A file or folder that is reached twice, by a link or an include, counts once.
    private void Add(string name, string path, CollectionKind kind)
    {
        var stamp = FileStamp.Of(path);
        if (stamp?.IsRegularFile != false && seen.Add(stamp is null ? path : Files.RealPath(path)))
        {
            var extension = Path.GetExtension(path);
            var collection = new CollectionFile(takenNames.Contains(name) ? name + extension : name, path, kind);
            collections.Add(collection);
            takenNames.Add(collection.Name);
            byName.TryAdd(collection.Name, collection);
            byName.TryAdd(collection.Name + extension, collection);
        }
    }

    private void AddFolder(string folder, string prefix, CollectionKind kind)
    {
        if (!Directory.Exists(folder) || !seen.Add(Files.RealPath(folder)))
        {
            return;
        }

        List<(string Name, bool IsFolder)> entries;
        try
        {
            var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false };
            entries =
            [
                .. new FileSystemEnumerable<(string, bool)>(
                    folder,
                    (ref entry) => (entry.FileName.ToString(), entry.IsDirectory),
                    options
                ),
            ];
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            problems.Add($"cannot read {folder}: {Files.Cause(failure)}");
            return;
        }

        entries.Sort(MainThenFilesThenFolders);
        foreach (var (name, isFolder) in entries)
        {
            if (name.StartsWith('.'))
            {
                continue;
            }

            var path = Path.Combine(folder, name);
            if (isFolder)
            {
                AddFolder(path, $"{prefix}{name}/", kind);
            }
            else if (HasCollectionExtension(name) && path != paths.ConfigFile)
            {
                Add(prefix + Path.GetFileNameWithoutExtension(name), path, kind);
            }
        }
    }
}
