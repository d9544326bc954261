using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Core.State;

/// <summary>One library's connections. They are this machine's own, so they live in the state folder.</summary>
public sealed class Connections(AppPaths paths)
{
    private readonly StateFile file = new LibraryState(paths).File("remotes", durable: true);

    /// <summary>The personal one first.</summary>
    public List<Connection> Read() =>
        [.. file.Read().Select(FromRecord).OfType<Connection>().OrderBy(known => known.Folder, StringComparer.Ordinal)];

    /// <summary>Saves it in place of any other for its folder.</summary>
    public void Save(Connection connection)
    {
        Replace(connection, [ToRecord(connection)]);
        new LibraryState(paths).RecordOrigin();
    }

    public void Remove(Connection connection)
    {
        Replace(connection, []);
        Forget(connection);
    }

    /// <summary>Deletes the sync state of a connection that is not saved.</summary>
    public void Forget(Connection connection)
    {
        if (Read().TrueForAll(saved => saved.Key != connection.Key))
        {
            Files.DeleteFolder(connection.StateFolder(paths));
        }
    }

    /// <summary>Only one sync of a library runs at a time. Other commands do not wait for it.</summary>
    public FolderLock Lock() => FolderLock.Take(new LibraryState(paths).SyncFolder);

    private static Connection? FromRecord(string[] record)
    {
        if (record is not [var kind, var address, var api, var folder, var visibility, var key, ..])
        {
            return null;
        }

        return new Connection(kind, address, api, folder, IsPublic: visibility == "public") { Key = key };
    }

    private static string[] ToRecord(Connection connection) =>
        [
            connection.Kind,
            connection.Address,
            connection.Api,
            connection.Folder,
            connection.IsPublic ? "public" : "private",
            connection.Key,
        ];

    private void Replace(Connection connection, string[][] records)
    {
        var replaced = Read().FindAll(old => old.Folder == connection.Folder);
        file.Update(known => known.Where(record => FromRecord(record)?.Folder != connection.Folder).Concat(records));
        replaced.ForEach(Forget);
    }
}
