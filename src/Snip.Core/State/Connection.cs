using System.Text.RegularExpressions;
using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>A remote that the library, or one subfolder of it, is tied to.</summary>
/// <param name="Kind">git, gist or gitlab.</param>
/// <param name="Address">A git URL, or an id; empty until the Gist or snippet has been created.</param>
/// <param name="Folder">Empty for the personal remote.</param>
public sealed partial record Connection(
    string Kind,
    string Address,
    string Api = "",
    string Folder = "",
    bool IsPublic = false
)
{
    /// <summary>
    /// Names its folder of sync state. A new one for each connection, so that one remote's past is never
    /// taken for another's.
    /// </summary>
    public string Key { get; init; } = $"{Random.Shared.NextInt64():x16}";

    /// <summary>What to call it. A URL may hold a token, which is never shown.</summary>
    public string Title
    {
        get
        {
            var name = Kind switch
            {
                "gist" => $"Gist {Address}".TrimEnd(),
                "gitlab" => $"GitLab snippet {Address}".TrimEnd(),
                _ => WithoutCredentials(Address).TrimEnd(),
            };
            return Folder.Length > 0 ? $"{name} ({Folder}/)" : name;
        }
    }

    public static string WithoutCredentials(string text) => Credentials().Replace(text, "");

    public string StateFolder(AppPaths paths) => Path.Combine(new LibraryState(paths).SyncFolder, Key);

    [GeneratedRegex(@"(?<=https?://)[^/\s]*@")]
    private static partial Regex Credentials();
}
