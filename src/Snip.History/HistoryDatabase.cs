using Snip.Platform;
using SQLitePCL;

namespace Snip.History;

/// <summary>Reads the SQLite histories of atuin and Nushell where they are, without a copy.</summary>
public static class HistoryDatabase
{
    /// <summary>SQLite keeps its write-ahead log beside the database, under the same name with this added.</summary>
    internal const string LogSuffix = "-wal";

    private const int LockWaitMilliseconds = 200;

    // atuin, atuin before it could delete, and Nushell. A query fails on a table without its columns.
    private static readonly string[] Queries =
    [
        "select command from history where deleted_at is null order by timestamp",
        "select command from history order by timestamp",
        "select command_line from history order by id",
    ];

    private static ReadOnlySpan<byte> Signature => "SQLite format 3\0"u8;

    public static bool IsAt(string path)
    {
        try
        {
            return HistorySources.HasContent(path) && Files.StartsWith(path, Signature);
        }
        catch (Exception failure) when (failure is SnipException || Files.IsFailure(failure))
        {
            return false;
        }
    }

    /// <summary>The commands, oldest first, as far as they can be read.</summary>
    internal static List<string> Read(string path)
    {
        if (!SqliteLibrary.IsAvailable)
        {
            return [];
        }

        // Without a log, SQLite would make one beside the database, unless it is told that nothing changes.
        var mode = File.Exists(path + LogSuffix) ? "mode=ro" : "immutable=1";
        var address = $"file:{Uri.EscapeDataString(path)}?{mode}";
        var status = raw.sqlite3_open_v2(
            address,
            out var database,
            raw.SQLITE_OPEN_READONLY | raw.SQLITE_OPEN_URI,
            null
        );
        using (database)
        {
            return status == raw.SQLITE_OK ? ReadRows(database) : [];
        }
    }

    private static List<string> ReadRows(sqlite3 database)
    {
        raw.sqlite3_busy_timeout(database, LockWaitMilliseconds);
        var commands = new List<string>();
        foreach (var text in Queries)
        {
            var status = raw.sqlite3_prepare_v2(database, text, out var query);
            using (query)
            {
                while (status == raw.SQLITE_OK && raw.sqlite3_step(query) == raw.SQLITE_ROW)
                {
                    commands.Add(raw.sqlite3_column_text(query, 0).utf8_to_string() ?? "");
                }
            }

            if (status != raw.SQLITE_ERROR)
            {
                break;
            }
        }

        return commands;
    }
}
