using System.Text;
using Snip.History;
using Snip.Shells;
using SQLitePCL;

namespace Snip.Tests.History;

public sealed class HistoryReaderTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("snip-history-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("#1700000000\na\nb\nc\n", "a¦b¦c")]
    [InlineData("#1700000000\nif a\nthen b\nfi\nc\n#1700000001\nd\n", "if a\nthen b\nfi¦c¦d")]
    [InlineData("#1700000000\ncat <<'E'\nit's\nE\nc\n", "cat <<'E'\nit's\nE¦c")]
    [InlineData("#1700000000\necho it's\nb\n", "echo it's¦b")]
    [InlineData("a\\\nb\nc \\ \n", "a\nb¦c \\")]
    [InlineData("echo \u00e2\u0083\u00a6\u0083\u00b2\n", "echo →")]
    [InlineData("junk\n: 1:0;a\n\0\0: 2:0;b\n\u00ff\u00fe\n: 3:0;c\n", "junk¦a¦b¦c")]
    [InlineData("- cmd: a\\nb\\\\n\n  when: 1\n", "a\nb\\n")]
    [InlineData("if ($a) {`\r\n}\r\nb\r\n", "if ($a) {\n}¦b")]
    [InlineData("echo `a`\nb\n", "echo `a`¦b")]
    [InlineData("a<\\n>b\nc\n", "a\nb¦c")]
    public void A_format_is_told_by_its_content(string bytes, string commands) =>
        Assert.Equal(commands.Split('¦'), Read(ShellSession.Empty, Write("history", bytes)));

    [Fact]
    public void A_half_written_entry_is_not_complete()
    {
        var bytes = ": 1:0;a\n: 2:0;b\\\nc"u8.ToArray();
        Assert.Equal(8, HistoryFormat.Of("history", bytes).EndOfLastEntry(bytes));
    }

    [Fact]
    public void Session_commands_that_are_written_count_once()
    {
        var file = Write("history", "a\nb\n");
        Assert.Equal(["a", "b", "c"], Read(new ShellSession(file, ["b", "c"]), file));
    }

    [Theory]
    [InlineData("/dev/zero")]
    [InlineData("/")]
    [InlineData("/no/such/history")]
    public void What_is_no_file_is_refused_by_name_and_read_as_empty(string path)
    {
        Assert.Contains(path, Assert.Throws<SnipException>(() => HistorySources.At([path])).Message);
        Assert.Empty(HistoryReader.Read(new HistorySource(path)));
    }

    [Theory]
    [InlineData("(command, timestamp, deleted_at)", "('b', 1, null), ('gone', 2, 5), ('c', 3, null)")]
    [InlineData("(id, command_line)", "(1, 'b'), (2, 'c')")]
    public void A_database_is_read_with_its_log_and_its_copy_of_a_run_counts_once(string columns, string rows)
    {
        Assert.True(SqliteLibrary.IsAvailable);
        var path = Path.Combine(folder, "a b?.db");
        raw.sqlite3_open(path, out var database);
        string[] files = [Write("history", "a\nb\n"), path];
        using (database)
        {
            raw.sqlite3_exec(database, $"pragma journal_mode=wal; create table history {columns}");
            raw.sqlite3_exec(database, $"insert into history values {rows}");
            Assert.Equal(["a", "b", "c"], Read(ShellSession.Empty, files));
        }

        Assert.Equal(["a", "b", "c"], Read(ShellSession.Empty, files));
        Assert.Equal(2, Directory.GetFiles(folder).Length);
    }

    private static IReadOnlyList<string> Read(ShellSession session, params string[] paths) =>
        HistoryReader.ReadCommands(HistorySources.At(paths), session);

    private string Write(string name, string bytes)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllBytes(path, Encoding.Latin1.GetBytes(bytes));
        return path;
    }
}
