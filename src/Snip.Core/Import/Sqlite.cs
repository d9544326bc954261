using System.Runtime.InteropServices;
using System.Text;
using Snip.Core.Platform;

namespace Snip.Core.Import;

/// <summary>Reads a table through the system's SQLite library, which is loaded only for this.</summary>
internal static unsafe class Sqlite
{
    public const string Signature = "SQLite format 3\0";
    private const int Row = 100;
    private const int Done = 101;
    private static readonly string[] LibraryNames = ["libsqlite3.so.0", "libsqlite3.so", "libsqlite3.dylib"];

    public static bool IsDatabase(SourceFile file) =>
        file.Bytes.AsSpan().StartsWith(Encoding.ASCII.GetBytes(Signature));

    /// <summary>Every row, as its columns' texts by name. Nulls are left out.</summary>
    public static List<Dictionary<string, string>> ReadTable(SourceFile file, string table)
    {
        var library = LibraryNames
            .Select(name => NativeLibrary.TryLoad(name, out var loaded) ? loaded : 0)
            .FirstOrDefault(loaded => loaded != 0);
        if (library == 0)
        {
            throw new SnipException(
                $"cannot read {file.Path}: SQLite's library is missing; install it (libsqlite3-0 on Debian, sqlite-libs on Fedora)"
            );
        }

        // Even a read-only SQLite writes files beside a database that has a log, so it gets a copy.
        var scratch = Directory.CreateTempSubdirectory("snip-");
        try
        {
            var copy = Path.Combine(scratch.FullName, "copy");
            File.WriteAllBytes(copy, file.Bytes);
            File.WriteAllBytes(copy + "-wal", Files.ReadIfThere(file.Path + "-wal") ?? []);
            return Select(library, copy, table, file.Path);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static List<Dictionary<string, string>> Select(nint library, string copy, string table, string shownPath)
    {
        nint Function(string name) => NativeLibrary.GetExport(library, "sqlite3_" + name);
        int Call(string name, nint handle) => ((delegate* unmanaged<nint, int>)Function(name))(handle);
        string? Column(string name, nint statement, int column) =>
            Marshal.PtrToStringUTF8(((delegate* unmanaged<nint, int, nint>)Function(name))(statement, column));

        nint database = 0,
            query = 0;
        try
        {
            int status;
            fixed (
                byte* path = Encoding.UTF8.GetBytes(copy + "\0"),
                    sql = Encoding.UTF8.GetBytes($"select * from {table}\0")
            )
            {
                status = ((delegate* unmanaged<byte*, nint*, int>)Function("open"))(path, &database);
                status =
                    status != 0
                        ? status
                        : ((delegate* unmanaged<nint, byte*, int, nint*, nint, int>)Function("prepare_v2"))(
                            database,
                            sql,
                            -1,
                            &query,
                            0
                        );
            }

            var rows = new List<Dictionary<string, string>>();
            while (status is 0 or Row && (status = Call("step", query)) == Row)
            {
                rows.Add([]);
                for (var column = 0; column < Call("column_count", query); column++)
                {
                    if (Column("column_text", query, column) is { } text)
                    {
                        rows[^1][Column("column_name", query, column)!.ToLowerInvariant()] = text;
                    }
                }
            }

            return status == Done
                ? rows
                : throw new SnipException(
                    $"cannot read {shownPath}: {Marshal.PtrToStringUTF8(((delegate* unmanaged<nint, nint>)Function("errmsg"))(database))}"
                );
        }
        finally
        {
            Call("finalize", query);
            Call("close", database);
        }
    }
}
