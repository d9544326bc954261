namespace Snip.Tests.Import.Importers;

public sealed class BashSnipImporterTests : ImportFixture
{
    [Fact]
    public void Bash_snip_reads_both_layouts_literally()
    {
        var snippets = Read(
            "db.box",
            "box|2025-01-02 03:04:05|Pipes|a | b <c>\n\n2024-01-01 00:00:00|Old|x|y\nnonsense\n"
        );
        Assert.Equal(
            [@"Pipes=a | b \<c>", "Old=x|y"],
            snippets.Select(snippet => $"{snippet.Description}={snippet.Command}")
        );
        Assert.Equal(new DateTime(2025, 1, 2, 3, 4, 5), snippets[0].Created!.Value.LocalDateTime);
        Assert.StartsWith("db.box:4: skipped", Assert.Single(Notes));
    }
}
