using System.Text;
using Snip.History;
using Snip.Platform;
using SQLitePCL;

namespace Snip.Import;

/// <summary>Reads a table through the system's SQLite library, which is loaded only for this.</summary>
internal static class Sqlite
{
    public static bool IsDatabase(SourceFile file) =>
        file.Bytes.AsSpan().StartsWith(Encoding.ASCII.GetBytes(SqliteLibrary.Signature));

    public static bool HasTable(SourceFile file, string table) =>
        ReadTable(file, "sqlite_master").Exists(row => row.GetValueOrDefault("name") == table);

    /// <summary>Every row, as its columns' texts by lower-case name. Nulls are left out.</summary>
    public static List<Dictionary<string, string>> ReadTable(SourceFile file, string table)
    {
        if (!SqliteLibrary.IsAvailable)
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
            var log = Files.RealPath(file.Path) + SqliteLibrary.LogSuffix;
            var logBytes = SourceFolders.StaysIn(file.Repository, log) ? Files.ReadIfThere(log) : null;
            File.WriteAllBytes(copy + SqliteLibrary.LogSuffix, logBytes ?? []);
            return ReadRows(copy, table, file.Path);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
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
