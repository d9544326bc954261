namespace Snip.Tests.Import.Importers;

public sealed class KinctxImporterTests : ImportFixture
{
    [Theory]
    [InlineData(
        "create table snippets(id integer primary key, command text, usage_count, created_at); "
            + "insert into snippets values(1, 'ssh ${H:=é}', 7, '2025-03-04 05:06:07')",
        ""
    )]
    [InlineData(
        "pragma journal_mode=wal; create table snippets(command, description, tags, usage_count, last_used); "
            + "insert into snippets values('ssh ${H:=é}', 'Early', 'a,b', 7, null)",
        "Early"
    )]
    public void Kinctx_reads_either_schema_with_its_counts(string sql, string description)
    {
        Home.Run(["sqlite3", "k.db", sql]).Succeeded();
        var snippet = Assert.Single(Read("k.db"));
        Assert.Equal(
            ("ssh <H=é>", description, 7),
            (snippet.Command, snippet.Description, Batch.Snippets[0].Use.Count)
        );
        Assert.Single(Directory.GetFiles(Home.Folder));
    }
}
