namespace Snip.Tests.Import.Importers;

public sealed class PetImporterTests : ImportFixture
{
    [Fact]
    public void Pet_reads_every_spelling_and_survives_a_bad_entry()
    {
        var snippets = Read(
            "s.toml",
            """"
            [[Snippets]]
              Description = "New"
              command = "ping <host=a>"
              Tag = ["net", ""]
              Output = "pong"
              Filename = "/somewhere"
            [[snippets]]
              description = "broken
            [[snippets]]
              description = "Old"
              multiline = """
            one \\
              two"""
            [[snippets]]
              description = "No command"
            """"
        );
        Assert.Equal(
            ["New|ping <host=a>|net|pong", "Old|one \\\n  two||"],
            snippets.Select(snippet =>
                $"{snippet.Description}|{snippet.Command}|{string.Join(',', snippet.Tags)}|{snippet.Output}"
            )
        );
        Assert.Equal(["s.toml:8", "s.toml:14"], Notes.Select(note => note.Split(": ")[0]));
    }

    [Theory]
    [InlineData("", "echo <a> ${b}")]
    [InlineData("legacyParams = false", @"echo \<a> <b>")]
    public void Pets_config_leads_to_its_files(string setting, string expected)
    {
        Home.Write("main.toml", "[[snippets]]\ncommand = 'echo <a> ${b}'");
        Home.Write("more/deep/x.toml", "snippets = [{command = 'inline'}]");
        Assert.Equal(
            [expected, "inline"],
            Read("config.toml", $"[General]\nSnippetFile = '~/main.toml'\nsnippetdirs = ['~/more']\n{setting}")
                .Select(snippet => snippet.Command)
        );
    }
}
