using System.IO.Hashing;
using System.Text;
using Snip.Platform;
using SQLitePCL;

namespace Snip.History;

/// <summary>
/// The SQLite history of atuin or Nushell, read where it is, as it was when it was opened. What cannot be read counts
/// as empty.
/// </summary>
public sealed class HistoryDatabase : IDisposable
{
    private const int LockWaitMilliseconds = 200;

    // So many of the latest rows are compared by their text. The older ones are only counted, which is far quicker.
    private const int ComparedRows = 1000;

    private readonly sqlite3? database;
    private readonly List<string> columns = [];

    internal HistoryDatabase(string path)
    {
        if (!SqliteLibrary.IsAvailable)
        {
            return;
        }

        // Without a log, SQLite would make one beside the database, unless it is told that nothing changes.
        var mode = File.Exists(path + SqliteLibrary.LogSuffix) ? "mode=ro" : "immutable=1";
        var address = $"file:{Uri.EscapeDataString(path)}?{mode}";
        raw.sqlite3_open_v2(address, out database, raw.SQLITE_OPEN_READONLY | raw.SQLITE_OPEN_URI, null);
        raw.sqlite3_busy_timeout(database, LockWaitMilliseconds);
        raw.sqlite3_exec(database, "begin");
        columns = Select("name from pragma_table_info('history')");
    }

    /// <summary>A row that is added gets a higher number than all that are there.</summary>
    internal long LastRow => Number("max(rowid) from history");

    private string Command => Column("command", otherwise: "command_line");

    // atuin counts nanoseconds, and Nushell milliseconds.
    private string Seconds => $"ifnull({Column("timestamp")} / 1000000000, {Column("start_timestamp")} / 1000)";

    // As in atuin's search: the kind decides (1 is a person, 2 an agent). Without one, an agent's name does, unless it
    // is only the user's or the host's name, which `hostname` holds as `host:user`.
    private string IsByAgent =>
        $"""
            case when {Column("author_kind")} in (1, 2) then {Column("author_kind")} = 2
            else ifnull({Column("author")}, '') in ('claude-code', 'codex', 'copilot', 'opencode', 'pi')
              and {Column("author")} is not substr({Column("hostname")}, instr({Column("hostname")}, ':') + 1)
              and {Column("hostname")} is not {Column("author")} || ':unknown-user' end
            """;

    public static bool IsAt(string path)
    {
        try
        {
            return HistorySources.HasContent(path)
                && Files.StartsWith(path, Encoding.ASCII.GetBytes(SqliteLibrary.Signature));
        }
        catch (Exception failure) when (failure is SnipException || Files.IsFailure(failure))
        {
            return false;
        }
    }

    public void Dispose() => database?.Dispose();

    /// <summary>The user's own commands in a range of rows, oldest first.</summary>
    internal List<CommandRun> Commands(long after = 0, long upTo = long.MaxValue)
    {
        static CommandRun Run(sqlite3_stmt row) =>
            new(Text(row), raw.sqlite3_column_int64(row, 1), IsFromDatabase: true);

        // The plus keeps SQLite from walking the whole index of times for the sake of a few rows.
        var commands = Select(
            $"{Command}, {Seconds} from history where rowid > {after} and rowid <= {upTo} "
                + $"and {Column("deleted_at")} is null and not ({IsByAgent}) "
                + $"order by +{Column("timestamp", otherwise: "rowid")}",
            Run
        );
        return commands.FindAll(run => HistoryReader.IsReadable(run.Text));
    }

    /// <summary>Changes when a row up to this one is deleted, be it for good or by a mark.</summary>
    internal ulong Fingerprint(long lastRow)
    {
        // Counted as all less the new ones, since SQLite can count all rows from an index.
        var alive = columns.Contains("deleted_at") ? "deleted_at is null" : null;
        var all = Number(alive is null ? "count(*) from history" : $"count(*) from history where {alive}");
        var added = Number($"count(*) from history where rowid > {lastRow} and {alive ?? "true"}");

        // A row's number is given out again once the latest rows are deleted, and its id is not.
        var latest = Select(
            $"{Command} || {Column("id", otherwise: "''")} from history where rowid <= {lastRow} "
                + $"order by rowid desc limit {ComparedRows}"
        );
        return XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(string.Join('\0', latest)), seed: all - added);
    }

    // The columns differ between the two programs, and between atuin's versions.
    private string Column(string name, string otherwise = "null") => columns.Contains(name) ? name : otherwise;

    private long Number(string query) => long.TryParse(Select(query).FirstOrDefault(), out var number) ? number : 0;

    private static string Text(sqlite3_stmt row) => raw.sqlite3_column_text(row, 0).utf8_to_string() ?? "";

    private List<string> Select(string query) => Select(query, Text);

    private List<T> Select<T>(string query, Func<sqlite3_stmt, T> read)
    {
        var values = new List<T>();
        if (database is null)
        {
            return values;
        }

        var status = raw.sqlite3_prepare_v2(database, $"select {query}", out var statement);
        using (statement)
        {
            while (status == raw.SQLITE_OK && raw.sqlite3_step(statement) == raw.SQLITE_ROW)
            {
                values.Add(read(statement));
            }
        }

        return values;
    }
}
