using Snip.Import;

namespace Snip.Tests.Import;

public sealed class SqliteTests : ImportFixture
{
    [Fact]
    public void Rows_have_their_texts_by_lower_case_column_and_no_nulls()
    {
        Home.Run(["sqlite3", "a.db", "create table t(Word, N, Gap, Empty); insert into t values('é', 7, null, '')"])
            .Succeeded();
        var row = Assert.Single(ReadTable("a.db", "t"));
        Assert.Equal(
            new Dictionary<string, string>
            {
                ["word"] = "é",
                ["n"] = "7",
                ["empty"] = "",
            },
            row
        );
    }

    [Fact]
    public void A_missing_table_is_named_with_the_file()
    {
        Home.Run(["sqlite3", "a.db", "create table t(x)"]).Succeeded();
        var fault = Assert.Throws<SnipException>(() => ReadTable("a.db", "other"));
        Assert.Equal($"cannot read {Home.At("a.db")}: no such table: other", fault.Message);
    }

    private List<Dictionary<string, string>> ReadTable(string name, string table) =>
        Sqlite.ReadTable(new SourceFile(Home.At(name), Home.Folder), table);

    [Fact]
    public void The_log_of_a_linked_database_is_read_too()
    {
        // The copies are made while the database is open, so the row is still only in the log.
        Home.Run([
                "sqlite3",
                "live.db",
                "pragma journal_mode=wal; create table t(x); insert into t values('logged')",
                ".shell cp live.db real.db; cp live.db-wal real.db-wal; ln -s real.db link.db",
            ])
            .Succeeded();
        Assert.Equal("logged", Assert.Single(ReadTable("link.db", "t"))["x"]);
    }
}
