namespace Snip.Tests.Import.Importers;

public sealed class SnippetCliImporterTests : ImportFixture
{
    [Fact]
    public void Snippet_cli_names_each_template_by_its_path()
    {
        Home.Write(".snippet/templates/README.md", "not a template");
        Home.Write(".snippet/templates/.git/HEAD", "ref");
        Home.Write(".snippet/templates/net/scan", "# Scan a host\nnmap[ -p <Port>] <host|mine>\n");
        var snippet = Assert.Single(Read(".snippet/templates"));
        Assert.Equal(
            ("net/scan", "Scan a host", "nmap<[ -p <port>]> <host|mine>"),
            (snippet.Name, snippet.Description, snippet.Command)
        );
        Assert.Contains("'mine'", Assert.Single(Notes));
    }
}
