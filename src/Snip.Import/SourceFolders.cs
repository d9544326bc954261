using Snip.Platform;

namespace Snip.Import;

/// <summary>The files below a folder, in a steady order.</summary>
internal static class SourceFolders
{
    /// <summary>The file itself, or the folder's files that the importer takes. None if nothing is there.</summary>
    /// <param name="repository">That of the file that names this path.</param>
    public static IEnumerable<SourceFile> FilesAt(string path, IImporter importer, string? repository = null)
    {
        if (Directory.Exists(path))
        {
            return Below(path, path, repository, []).Where(file => importer.TakesFromFolder(file.Path));
        }

        return File.Exists(path)
            ? [new SourceFile(path, Path.GetDirectoryName(path)!) { Repository = repository }]
            : [];
    }

    public static IEnumerable<SourceFile> Below(string folder) => Below(folder, folder, repository: null, []);

    /// <summary>Others wrote a repository's links and configs, so they must not reach the user's files.</summary>
    public static bool StaysIn(string? repository, string path)
    {
        try
        {
            return repository is null
                || (Files.RealPath(path) + "/").StartsWith(repository + "/", StringComparison.Ordinal);
        }
        catch (SnipException)
        {
            // Links that go round in a circle lead to nothing in it.
            return false;
        }
    }

    // Hidden folders, such as `.git`, and installed packages are left out.
    private static IEnumerable<SourceFile> Below(
        string folder,
        string root,
        string? repository,
        HashSet<string> visited
    )
    {
        // A symbolic link may lead back to a folder above it.
        if (!visited.Add(Files.RealPath(folder)))
        {
            return [];
        }

        if (Path.Exists(Path.Combine(folder, ".git")))
        {
            repository ??= Files.RealPath(folder);
        }

        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        var files = Directory.GetFiles(folder, "*", options).Order(StringComparer.Ordinal);
        var subfolders = Directory
            .GetDirectories(folder, "*", options)
            .Where(subfolder => Path.GetFileName(subfolder) is not (['.', ..] or "node_modules"))
            .Where(subfolder => StaysIn(repository, subfolder))
            .Order(StringComparer.Ordinal);
        return files
            .Where(path => StaysIn(repository, path))
            .Select(path => new SourceFile(path, root) { Repository = repository })
            .Concat(subfolders.SelectMany(subfolder => Below(subfolder, root, repository, visited)));
    }
}
