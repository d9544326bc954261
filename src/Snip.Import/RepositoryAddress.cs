using System.Text.RegularExpressions;
using Snip.Core.Library;

namespace Snip.Import;

/// <summary>Tells a git address from a path, and names a collection after it.</summary>
public static partial class RepositoryAddress
{
    /// <summary>A URL, an address like git@host:path, or a bare repository on this machine.</summary>
    public static bool Is(string word)
    {
        if (Path.Exists(word))
        {
            return File.Exists(Path.Combine(word, "HEAD")) && Directory.Exists(Path.Combine(word, "objects"));
        }

        return Remote().IsMatch(word);
    }

    /// <summary>The same for each way to write one address.</summary>
    public static string Normalize(string address) => Ending().Replace(address, "");

    /// <summary>Names for its collection, the plainest first: `cheats`, `owner-cheats`, `cheats-2` and so on.</summary>
    public static IEnumerable<string> CollectionNames(string address)
    {
        var parts = Normalize(address).Split('/', ':').Select(part => Odd().Replace(part, "-").Trim('-')).ToList();
        var name = parts[^1].Length > 0 ? parts[^1] : "imported";
        if (name is not (LibraryLayout.DefaultName or LibraryLayout.ProjectName))
        {
            yield return name;
        }

        if (parts is [.., { Length: > 0 } owner, _])
        {
            yield return $"{owner}-{name}";
        }

        for (var number = 2; ; number++)
        {
            yield return $"{name}-{number}";
        }
    }

    [GeneratedRegex(@"\A(?:(?:https?|ssh|git|file)://|\w[\w.-]*@[\w.-]+:)[^\x00-\x1f]+\z")]
    private static partial Regex Remote();

    [GeneratedRegex(@"/*(?:\.git)?/*\z")]
    private static partial Regex Ending();

    [GeneratedRegex(@"[^\w-]+")]
    private static partial Regex Odd();
}
