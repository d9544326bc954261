using Snip.History;
using SQLitePCL;

namespace Snip.Benchmark;

/// <summary>A history with the columns and indexes that atuin keeps, in its usual place.</summary>
internal sealed class AtuinDatabase
{
    private readonly string path;
    private long count;

    /// <param name="hasLiveIndex">atuin has indexed the rows that are not deleted since July 2026.</param>
    public AtuinDatabase(string home, IEnumerable<string> commands, bool hasLiveIndex)
    {
        var folder = Directory.CreateDirectory(Path.Combine(home, ".local/share/atuin"));
        path = Path.Combine(folder.FullName, "history.db");
        Run(
            "pragma journal_mode = wal",
            "create table history (id text primary key, timestamp, duration, exit, command, cwd, session, hostname, "
                + "deleted_at, author, intent, unique (timestamp, cwd, command))",
            "create index by_time on history (timestamp)",
            "create index by_command on history (command, timestamp)",
            hasLiveIndex ? "create index live on history (timestamp) where deleted_at is null" : ""
        );
        Add(commands);
    }

    /// <summary>The commands must have no quotes.</summary>
    public void Add(IEnumerable<string> commands) => Run(["begin", .. commands.Select(Insertion), "commit"]);

    private string Insertion(string command) =>
        $"insert into history values (hex(randomblob(16)), {1_700_000_000 + count++}000000000, 12345678, 0, "
        + $"'{command}', '/home/me/src/project', hex(randomblob(16)), 'laptop:me', null, 'me', null)";

    private void Run(params string[] statements)
    {
        if (!SqliteLibrary.IsAvailable)
        {
            throw new InvalidOperationException("SQLite is not installed");
        }

        raw.sqlite3_open(path, out var database);
        using (database)
        {
            if (statements.Any(statement => raw.sqlite3_exec(database, statement) != raw.SQLITE_OK))
            {
                throw new InvalidOperationException(raw.sqlite3_errmsg(database).utf8_to_string());
            }
        }
    }
}
