namespace Snip.Tests.Import.Importers;

public sealed class CmdImporterTests : ImportFixture
{
    [Fact]
    public void Cmd_splits_at_the_first_colon_and_tags_by_file()
    {
        var snippet = Assert.Single(Read("cmd-web.txt", "Call it: curl -H 'a: b' <the-url>\nno separator\n"));
        Assert.Equal(
            ("Call it", "curl -H 'a: b' <the-url>", "web"),
            (snippet.Description, snippet.Command, Assert.Single(snippet.Tags))
        );
        Assert.Single(Notes);
    }
}
