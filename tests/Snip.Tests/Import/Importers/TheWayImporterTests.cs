namespace Snip.Tests.Import.Importers;

public sealed class TheWayImporterTests : ImportFixture
{
    [Fact]
    public void Only_shell_snippets_have_placeholders()
    {
        var snippets = Read(
            "saved.json",
            """
            {"description":"Serve","language":"sh","code":"serve <the port=80> <m=a|b> <the port=1>","tags":["web"]}
            {"description":"A list","language":"rust","code":"Vec<u8>"}
            """
        );
        Assert.Equal(
            [@"serve <the-port=80> <m=a\|b> <the-port>", @"Vec\<u8>"],
            snippets.Select(snippet => snippet.Command)
        );
        Assert.Equal(["web", "rust"], snippets.SelectMany(snippet => snippet.Tags));
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void The_database_in_its_usual_place_is_exported_by_the_way()
    {
        Home.Write(".local/share/the-way/the_way_db/db", "binary");
        Home.Write("saved", """{"description":"d","language":"sh","code":"exported"}""");
        Home.Write("tools/the-way", "#!/bin/sh\n[ \"$*\" = export ] && cat ~/saved");
        Home.Shell("chmod +x tools/the-way; PATH=$HOME/tools:$PATH snip import").Succeeded();
        Assert.Equal(["exported"], Home.Commands);
    }

    [Fact]
    public void A_database_elsewhere_asks_for_an_export()
    {
        Assert.Empty(Read("backup/the_way_db/db", "binary"));
        Assert.Contains("the-way export", Assert.Single(Notes));
    }
}
