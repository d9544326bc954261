using Snip.Platform;

namespace Snip.Import;

/// <summary>The files below a folder, in a steady order.</summary>
internal static class SourceFolders
{
    /// <summary>The file itself, or the folder's files that the importer takes. None if nothing is there.</summary>
    public static IEnumerable<SourceFile> FilesAt(string path, IImporter importer)
    {
        if (Directory.Exists(path))
        {
            return Below(path).Where(file => importer.TakesFromFolder(file.Path));
        }

        return File.Exists(path) ? [new SourceFile(path, Path.GetDirectoryName(path)!)] : [];
    }

    public static IEnumerable<SourceFile> Below(string folder) => Below(folder, folder, []);

    // Hidden folders, such as `.git`, and installed packages are left out.
    private static IEnumerable<SourceFile> Below(string folder, string root, HashSet<string> visited)
    {
        // A symbolic link may lead back to a folder above it.
        if (!visited.Add(Files.RealPath(folder)))
        {
            return [];
        }

        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        var files = Directory.GetFiles(folder, "*", options).Order(StringComparer.Ordinal);
        var subfolders = Directory
            .GetDirectories(folder, "*", options)
            .Where(subfolder => Path.GetFileName(subfolder) is not (['.', ..] or "node_modules"))
            .Order(StringComparer.Ordinal);
        return files
            .Select(path => new SourceFile(path, root))
            .Concat(subfolders.SelectMany(subfolder => Below(subfolder, root, visited)));
    }
}
