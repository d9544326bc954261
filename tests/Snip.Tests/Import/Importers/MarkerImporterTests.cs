namespace Snip.Tests.Import.Importers;

public sealed class MarkerImporterTests : ImportFixture
{
    [Fact]
    public void A_line_is_a_command_and_perhaps_a_description()
    {
        var snippets = Read("marks.txt", "du {{ a folder }}##Size\ndocker ps --format {{.ID}}##Ids\necho ${f##*/}");
        Assert.Equal(
            ["du <a-folder>", "docker ps --format {{.ID}}", "echo ${f##*/}"],
            snippets.Select(snippet => snippet.Command)
        );
        Assert.Equal(["Size", "Ids", ""], snippets.Select(snippet => snippet.Description));
    }
}
