using Snip.Core.Platform;

namespace Snip.Core.Import;

/// <summary>The files below a folder, in a steady order.</summary>
internal static class SourceFolders
{
    /// <summary>The file itself, or those in the folder that the importer takes; none if there is nothing there.</summary>
    public static IEnumerable<SourceFile> FilesAt(string path, IImporter importer) =>
        Directory.Exists(path) ? Below(path).Where(file => importer.TakesFromFolder(file.Path))
        : File.Exists(path) ? [new SourceFile(path, Path.GetDirectoryName(path)!)]
        : [];

    public static IEnumerable<SourceFile> Below(string folder) => Below(folder, folder, []);

    // Hidden folders hold a clone's own files, not snippets.
    private static IEnumerable<SourceFile> Below(string folder, string root, HashSet<string> visited)
    {
        var options = new EnumerationOptions { AttributesToSkip = 0 };
        return !visited.Add(Files.RealPath(folder))
            ? []
            : Directory
                .GetFiles(folder, "*", options)
                .Order(StringComparer.Ordinal)
                .Select(path => new SourceFile(path, root))
                .Concat(
                    Directory
                        .GetDirectories(folder, "*", options)
                        .Where(inner => Path.GetFileName(inner)[0] != '.')
                        .Order(StringComparer.Ordinal)
                        .SelectMany(inner => Below(inner, root, visited))
                );
    }
}
