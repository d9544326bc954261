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

    [Theory]
    [InlineData(".bash_history", "  when: a\n  when: b\nls\n", "  when: a¦  when: b¦ls")]
    [InlineData("any", "ls\ncat <<E\n- cmd: a\n  when: 1\nE\n", "ls¦cat <<E\n- cmd: a\n  when: 1\nE")]
    [InlineData("any", "cat <<E\n1  a\n2  b\nE\n", "cat <<E\n1  a\n2  b\nE")]
    [InlineData(".bash_history", "a \\\nb\\\nc\\\nd\n", "a \\¦b\\¦c\\¦d")]
    [InlineData(".bash_history", "a\nb\nc\n: 1:0;d\\\ne\n", "a¦b¦c¦d\ne")]
    [InlineData(".bash_history", "a \\\n  --b\nc\n", "a \\\n  --b¦c")]
    [InlineData("ConsoleHost_history.txt", "cd C:\\\ncd a\\\nls\n", "cd C:\\¦cd a\\¦ls")]
    [InlineData("any", "cd C:\\\ncd a\\\nls\n", "cd C:\\¦cd a\\¦ls")]
    [InlineData("any", "for a in b\\\ndo c\\\ndone\nd\n", "for a in b\ndo c\ndone¦d")]
    [InlineData("any", "- cmd: a\n  when: 1\n  paths:\n    - b\n    - c\n    - d\n", "a")]
    public void A_few_odd_lines_do_not_change_a_files_format(string name, string bytes, string commands) =>
        Assert.Equal(commands.Split('¦'), Read(ShellSession.Empty, Write(name, bytes)));

    [Theory]
    [InlineData("ls'\npwd\nls'\n")]
    [InlineData("echo \"a\necho \"a\"\npwd\necho \"b\n")]
    [InlineData("cat \"a |\nwc\n")]
    [InlineData("cat 'a' |\nwc\n")]
    [InlineData("if a; then\npwd\nif a; then b; fi\n")]
    public void Slips_in_bashs_history_do_not_join_the_commands_between_them(string bytes) =>
        Assert.Equal(bytes.TrimEnd().Split('\n'), Read(ShellSession.Empty, Write(".bash_history", bytes)));

    [Fact]
    public void A_comment_alone_is_no_command()
    {
        var file = Write("history", ": 1:0;#mcfly: docker ru\n: 2:0; # a\\\n#b\n: 3:0;# Say\\\necho a # b\n");
        Assert.Equal(["# Say\necho a # b"], Read(new ShellSession(file, ["#mcfly: ls", "<# a\nb #>"]), file));
    }

    [Theory]
    [InlineData("    9  ", "   10* ")]
    [InlineData("99999  2024-05-01 10:00:00 ", "100000  2024-05-01 10:00:01 ")]
    [InlineData("    1  [01/05/24 10:00] ", "    2  Wed 01 May 2024 10:00:00 AM UTC ")]
    [InlineData("    1  1.5.2024 10:00  0:03  ", "    2  2024-05-01T10:00:00+0200 | ")]
    [InlineData("     1\t10:00\t", "     2  1714557600 ")]
    [InlineData(
        "\n  Id     Duration CommandLine\n  --     -------- -----------\n   1        0.012 ",
        "   2     1:02.500 "
    )]
    public void A_listing_loses_its_numbers_and_times(string first, string second) =>
        Assert.Equal(
            ["7z x 'a\nb'", "sleep 10"],
            Read(ShellSession.Empty, Write("listing", $"{first}7z x 'a\nb'\n{second}sleep 10\n\n"))
        );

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
        Assert.Equal(["a", "b", "c"], Read(new ShellSession(file, ["b\n", "c"]), file));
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
