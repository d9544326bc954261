using System.Text;
using Snip.Core.Platform;
using SQLitePCL;
using NativeLibrary = System.Runtime.InteropServices.NativeLibrary;

namespace Snip.Core.Import;

/// <summary>Reads a table through the system's SQLite library, which is loaded only for this.</summary>
internal static class Sqlite
{
    public const string Signature = "SQLite format 3\0";

    // Loaded by name, because a bundled SQLite would be a second file to install. Without a development package,
    // Linux has only the first of these names.
    private static readonly string[] LibraryNames = ["libsqlite3.so.0", "libsqlite3.so", "libsqlite3.dylib"];
    private static readonly Lazy<bool> IsLibraryLoaded = new(TryLoadLibrary);

    public static bool IsDatabase(SourceFile file) =>
        file.Bytes.AsSpan().StartsWith(Encoding.ASCII.GetBytes(Signature));

    /// <summary>Every row, as its columns' texts by lower-case name. Nulls are left out.</summary>
    public static List<Dictionary<string, string>> ReadTable(SourceFile file, string table)
    {
        if (!IsLibraryLoaded.Value)
        {
            throw new SnipException(
                $"cannot read {file.Path}: SQLite's library is missing; "
                    + "install it (libsqlite3-0 on Debian, sqlite-libs on Fedora)"
            );
        }

        // Even a read-only SQLite writes files beside a database that has a log, so it gets a copy.
        var scratch = Directory.CreateTempSubdirectory("snip-");
        try
        {
            var copy = Path.Combine(scratch.FullName, "copy");
            File.WriteAllBytes(copy, file.Bytes);
            File.WriteAllBytes(copy + "-wal", Files.ReadIfThere(file.Path + "-wal") ?? []);
            return ReadRows(copy, table, file.Path);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static bool TryLoadLibrary()
    {
        foreach (var name in LibraryNames)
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

    private static List<Dictionary<string, string>> ReadRows(string path, string table, string shownPath)
    {
        var status = raw.sqlite3_open(path, out var database);
        using (database)
        {
            Expect(raw.SQLITE_OK);
            status = raw.sqlite3_prepare_v2(database, $"select * from {table}", out var query);
            using (query)
            {
                Expect(raw.SQLITE_OK);
                var rows = new List<Dictionary<string, string>>();
                status = raw.sqlite3_step(query);
                while (status == raw.SQLITE_ROW)
                {
                    rows.Add(ReadRow(query));
                    status = raw.sqlite3_step(query);
                }

                Expect(raw.SQLITE_DONE);
                return rows;
            }
        }

        void Expect(int expected)
        {
            if (status != expected)
            {
                throw new SnipException($"cannot read {shownPath}: {raw.sqlite3_errmsg(database).utf8_to_string()}");
            }
        }
    }

    private static Dictionary<string, string> ReadRow(sqlite3_stmt query)
    {
        var row = new Dictionary<string, string>();
        for (var column = 0; column < raw.sqlite3_column_count(query); column++)
        {
            if (raw.sqlite3_column_text(query, column).utf8_to_string() is { } text)
            {
                var name = raw.sqlite3_column_name(query, column).utf8_to_string();
                row[name.ToLowerInvariant()] = text;
            }
        }

        return row;
    }
}
