using System.Text.RegularExpressions;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.State;

namespace Snip.Core.Sync;

/// <summary>A remote that the library, or one subfolder of it, is tied to.</summary>
/// <param name="Kind">git, gist or gitlab.</param>
/// <param name="Address">A git URL, or an id; empty until the Gist or snippet has been created.</param>
/// <param name="Folder">Empty for the personal remote.</param>
public sealed partial record Connection(string Kind, string Address, string Api = "", string Folder = "", bool IsPublic = false)
{
    /// <summary>Names its folder of sync state. A new one for each connection, so that one remote's past is never taken for another's.</summary>
    public string Key { get; init; } = $"{Random.Shared.NextInt64():x16}";

    /// <summary>What to call it. A URL may hold a token, which is never shown.</summary>
    public string Title =>
        (
            Kind switch
            {
                "gist" => $"Gist {Address}",
                "gitlab" => $"GitLab snippet {Address}",
                _ => WithoutCredentials(Address),
            }
        ).TrimEnd() + (Folder.Length > 0 ? $" ({Folder}/)" : "");

    public static string WithoutCredentials(string text) => Credentials().Replace(text, "");

    public string StateFolder(Places places) => Path.Combine(places.SyncState, Key);

    [GeneratedRegex(@"(?<=https?://)[^/\s]*@")]
    private static partial Regex Credentials();
}

/// <summary>One library's connections. They are this machine's own, so they live in the state folder.</summary>
public sealed class Connections(Places places)
{
    private readonly StateFile file = new(places, Path.Combine(places.LibraryState, "remotes"), durable: true);

    /// <summary>The personal one first.</summary>
    public List<Connection> Read() =>
        [
            .. file.Read()
                .Where(record => record.Length >= 6)
                .Select(record => new Connection(record[0], record[1], record[2], record[3], record[4] == "public") { Key = record[5] })
                .OrderBy(connection => connection.Folder, StringComparer.Ordinal),
        ];

    /// <summary>Saves it in place of any other for its folder.</summary>
    public void Save(Connection connection) =>
        Replace(
            connection,
            [
                [
                    connection.Kind,
                    connection.Address,
                    connection.Api,
                    connection.Folder,
                    connection.IsPublic ? "public" : "private",
                    connection.Key,
                ],
            ]
        );

    public void Remove(Connection connection)
    {
        Replace(connection, []);
        Forget(connection);
    }

    /// <summary>Deletes the sync state of a connection that is not saved.</summary>
    public void Forget(Connection connection)
    {
        if (Read().TrueForAll(saved => saved.Key != connection.Key) && Directory.Exists(connection.StateFolder(places)))
        {
            Directory.Delete(connection.StateFolder(places), recursive: true);
        }
    }

    /// <summary>Only one sync of a library runs at a time. Other commands do not wait for it.</summary>
    public FolderLock Lock() => FolderLock.Take(places.SyncState);

    private void Replace(Connection connection, string[][] records)
    {
        var replaced = Read().FindAll(old => old.Folder == connection.Folder);
        file.Update(known => known.Where(record => record.Length < 6 || record[3] != connection.Folder).Concat(records));
        replaced.ForEach(Forget);
    }
}
