using SQLitePCL;
using NativeLibrary = System.Runtime.InteropServices.NativeLibrary;

namespace Snip.History;

/// <summary>The system's SQLite library, which is loaded only when a database is read.</summary>
public static class SqliteLibrary
{
    /// <summary>SQLite keeps its write-ahead log beside the database, under the same name with this added.</summary>
    public const string LogSuffix = "-wal";

    /// <summary>What the file of every SQLite database starts with.</summary>
    public const string Signature = "SQLite format 3\0";

    // Loaded by name, because a bundled SQLite would be a second file to install. Without a development package,
    // Linux has only the first of these names.
    private static readonly string[] Names = ["libsqlite3.so.0", "libsqlite3.so", "libsqlite3.dylib"];
    private static readonly Lazy<bool> IsLoaded = new(TryLoad);

    public static bool IsAvailable => IsLoaded.Value;

    private static bool TryLoad()
    {
        foreach (var name in Names)
        {
            if (NativeLibrary.TryLoad(name, out var library))
            {
                // The provider asks for plain `sqlite3`, which would miss `libsqlite3.so.0`.
                NativeLibrary.SetDllImportResolver(typeof(SQLite3Provider_sqlite3).Assembly, (_, _, _) => library);
                raw.SetProvider(new SQLite3Provider_sqlite3());
                return true;
            }
        }

        return false;
    }
}
