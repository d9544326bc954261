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

    [Theory]
    [InlineData("/Users/someone-else/.config/pet/snippet.toml", "dots/snippet.toml")]
    [InlineData("/nowhere/work.toml", "dots/work.toml")]
    [InlineData(@"C:\pet\work.toml", "dots/work.toml")]
    [InlineData("/nowhere/gone.toml", "dots/snippet.toml")]
    [InlineData("${HOME}/x/mine.toml", "x/mine.toml")]
    public void A_config_from_another_machine_leads_to_the_file_here(string named, string actual)
    {
        Home.Write(actual, "[[snippets]]\ncommand = 'found'");
        Assert.Equal("found", Assert.Single(Read("dots/config.toml", $"[General]\nsnippetfile = '{named}'")).Command);
        Assert.Empty(Notes);
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void A_config_may_name_the_xdg_folder()
    {
        Home.Write(".config/elsewhere/s.toml", "[[snippets]]\ncommand = 'found'");
        Home.Write(".config/pet/config.toml", "[General]\nsnippetfile = '$XDG_CONFIG_HOME/elsewhere/s.toml'");
        var said = Home.Snip("import").Succeeded();
        Assert.Equal(["found"], Home.Commands);
        Assert.Contains("--from aliases", said);
        Assert.Contains("snip learn", said);
    }

    [Fact]
    public void Raw_control_characters_are_kept()
    {
        var snippet = Assert.Single(Read("s.toml", "[[snippets]]\ndescription = \"a\u000Fb\"\ncommand = 'x\e\u007F'"));
        Assert.Equal(("a\u000Fb", "x\e\u007F"), (snippet.Description, snippet.Command));
    }

    [Fact]
    public void A_huge_entry_is_skipped_and_the_others_keep_their_lines()
    {
        var huge = new string('x', 17 << 20);
        var read = Read("s.toml", $"[[snippets]]\ncommand = '{huge}'\n[[snippets]]\ncommand = 'small'");
        Assert.Equal("small", Assert.Single(read).Command);
        Assert.Equal(3, Batch.Snippets[0].Origin.Line);
        Assert.StartsWith("s.toml:1: skipped: the command is over the limit", Assert.Single(Notes));
    }
}
