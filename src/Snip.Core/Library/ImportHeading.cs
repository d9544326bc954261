using System.Text;
using Snip.Platform;

namespace Snip.Core.Library;

/// <summary>
/// The first line of a collection that came from a repository. It syncs with the file, so every machine knows.
/// </summary>
public static class ImportHeading
{
    private const string Start = "# Imported from ";

    public static string For(string address) => $"{Start}{address}\n";

    public static bool IsIn(CollectionFile file) => StartsWith(file, Start);

    public static bool IsIn(CollectionFile file, string address) => StartsWith(file, For(address));

    private static bool StartsWith(CollectionFile file, string text) =>
        File.Exists(file.Path) && Files.StartsWith(file.Path, Encoding.UTF8.GetBytes(text));
}
