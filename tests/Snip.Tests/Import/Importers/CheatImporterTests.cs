namespace Snip.Tests.Import.Importers;

public sealed class CheatImporterTests : ImportFixture
{
    [Fact]
    public void Comments_describe_commands_and_tables_of_keys_are_named()
    {
        var snippets = Read(
            "zap",
            """
            ---
            tags: [ files ]
            ---
            # To zap
            # a file:
            zap <file name> --mode <on|off>

            # To zap all:
            for f in *; do

              zap "$f"
            done

            # Keys
            q      leave the program
            """
        );
        Assert.Equal(
            ["To zap a file|zap <file-name> --mode <choice=on|off>", "To zap all|for f in *; do\n\n  zap \"$f\"\ndone"],
            snippets.Select(snippet => $"{snippet.Description}|{snippet.Command}")
        );
        Assert.Equal(["files", "zap"], snippets[0].Tags);
        Assert.StartsWith("zap:15: skipped", Assert.Single(Notes));
    }

    [Fact]
    public void A_repository_gives_its_sheets_and_nothing_else()
    {
        Home.Write("repo/zap", "# Zap\nzap it\n");
        Home.Write("repo/zip", "# Zip\nzip it\n");
        Home.Write("repo/zop", "# Zop\nzop it\n");
        Home.Write("repo/disks", "# Free space\ndf -h\n");
        Home.Write("repo/install", "#!/bin/sh\n# To install:\ninstall a b\n");
        Home.Write("repo/Makefile", "# To build:\nall:\n\tcc a.c\n");
        Home.Write("repo/README.md", "# Sheets\n\n```sh\ngit clone it\n```\n");
        Home.Write("repo/setup.sh", "alias z=zap\n");
        Assert.Equal(["df -h", "zap it", "zip it", "zop it"], Read("repo").Select(snippet => snippet.Command));
        Assert.Empty(Notes);
    }

    [Theory]
    [InlineData("elsewhere/cheat")]
    [InlineData(".config/cheat")]
    [InlineData(".cheat")]
    [Trait("Needs", "Program")]
    public void A_bare_import_follows_the_first_config_and_keeps_its_tags(string folder)
    {
        Home.Variables["XDG_CONFIG_HOME"] = Home.At("elsewhere");
        Home.Write(".cheat/conf.yml", "cheatpaths: []");
        Home.Write(
            $"{folder}/conf.yml",
            "cheatpaths:\n- {path: ~/sheet, tags: [no]}\n- {path: ~/sheets/, tags: [mine]}"
        );
        Home.Write("sheets/disks", "# Free space\ndf\u00A0-h\n");
        Home.Snip("import").Succeeded();
        Assert.Equal(["df -h"], Home.Commands);
        Assert.Equal(["mine", "disks"], Home.List()[0].GetProperty("tags").EnumerateArray().Select(tag => $"{tag}"));
    }
}
