using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Screens.Filling;

internal static class PathCompletion
{
    private const int MostPaths = 2000;

    /// <summary>
    /// The paths that start with the text, spelled as it is. Folders end in a slash. Case is ignored only if
    /// nothing matches otherwise.
    /// </summary>
    public static List<string> Candidates(string typed, AppPaths paths)
    {
        typed = typed == "~" ? "~/" : typed;
        var folder = typed[..(typed.LastIndexOf('/') + 1)];
        var start = typed[folder.Length..];
        try
        {
            var entries = new DirectoryInfo(paths.Expand(folder + "."))
                .EnumerateFileSystemInfos()
                .Where(entry =>
                    entry.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                    && (entry.Name[0] != '.' || start.Length > 0)
                )
                .Take(MostPaths)
                .Select(entry => folder + entry.Name + (entry is DirectoryInfo ? "/" : ""))
                .Order(StringComparer.Ordinal)
                .ToList();
            var sameCase = entries.FindAll(entry => entry.StartsWith(typed, StringComparison.Ordinal));
            return sameCase.Count > 0 ? sameCase : entries;
        }
        catch (Exception failure) when (Files.IsFailure(failure) || failure is ArgumentException)
        {
            return [];
        }
    }

    public static string CommonStart(List<string> paths)
    {
        var length = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        var splitsCharacter = length > 0 && char.IsHighSurrogate(paths[0][length - 1]);
        return paths[0][..(splitsCharacter ? length - 1 : length)];
    }
}
