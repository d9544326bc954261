namespace Snip.Tests.Import.Importers;

public sealed class TldrImporterTests : ImportFixture
{
    [Fact]
    public void Tldr_pairs_descriptions_with_commands()
    {
        var snippet = Assert.Single(
            Read(
                "zap.md",
                "# zap\n\n> Zaps.\n\n- Lonely:\n\n- Zap `it`:\n\n`zap {{[-a|--all]}} `date` {{path/to/file}}`\n"
            )
        );
        Assert.Equal(
            ("Zap `it`", "zap --all `date` <file>", "tldr"),
            (snippet.Description, snippet.Command, Batch.Snippets[0].Collection)
        );
        Assert.StartsWith("zap.md:5: skipped", Assert.Single(Notes));
    }
}
