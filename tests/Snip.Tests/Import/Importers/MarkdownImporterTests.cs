using Snip.Core.Snippets;

namespace Snip.Tests.Import.Importers;

public sealed class MarkdownImporterTests : ImportFixture
{
    [Fact]
    public void Shell_blocks_come_with_their_heading_sentence_and_output()
    {
        var snippets = Read(
            "pods.md",
            """
            ## Stuck *pods*

            1. It happens. Read the `log`:

               ```bash
               kubectl logs <pod name>
               ```

            ```yaml
            kind: Pod
            ```

            ## Disks

            ~~~console
            $ df -h \
            > /srv
            12G free
            # Who is on
            $ who
            ~~~

            ```sh
            # Mount
            mount -a

            # Unmount
            umount -a
            ```
            """
        );
        Assert.Equal(
            [
                "Stuck pods: Read the log|kubectl logs <pod-name>|",
                "Disks|df -h \\\n/srv|12G free",
                "Disks: Who is on|who|",
                "Disks: Mount|mount -a|",
                "Disks: Unmount|umount -a|",
            ],
            snippets.Select(snippet => $"{snippet.Description}|{snippet.Command}|{snippet.Output}")
        );
        Assert.Empty(Notes);
    }

    [Fact]
    public void Arsenal_keeps_tags_and_defaults()
    {
        var text = "# zap\n\n% net, web\n\n## Serve\n#cat/UTILS\n```\nzap <port|80> <host>\n```\n\n= host: here\n";
        var snippet = Assert.Single(Read("zap.md", text));
        Assert.Equal(("Serve", "zap <port=80> <host>"), (snippet.Description, snippet.Command));
        Assert.Equal(["net", "web", "cat/UTILS", "zap"], snippet.Tags);
        Assert.Equal("here", snippet.Params["host"].Default);
    }

    [Fact]
    public void An_arsenal_section_without_a_block_is_its_own_command() =>
        Assert.Equal("zap *a* <id>", Assert.Single(Read("z.md", "# z\n% z\n\n## Zap\nzap *a* <id>\n")).Command);

    [Fact]
    public void A_page_without_commands_is_refused() =>
        Assert.Throws<SnipException>(() =>
            Read("README.md", "# Hi\n\n```\nIt is just text\n```\n\n```c\nint a;\n```\n")
        );

    [Fact]
    [Trait("Needs", "Program")]
    public void An_export_comes_back()
    {
        Snippet[] snippets =
        [
            new("echo <a|upper=x> \\<b>\n# note\necho '```'") { Description = "A *b* <c> & d", Output = "$ x\ny" },
            new("ls <dir...>") { Name = "l_s", Tags = ["a", "b c"] },
            new("pwd"),
        ];
        Array.ForEach(snippets, snippet => Home.Add(snippet, "work"));
        var back = Read("out.md", Home.Snip("export", "--to", "markdown").Succeeded());
        Assert.Equal(snippets.Select(Show).Order(), back.Select(Show).Order());
        Assert.All(Batch.Snippets, imported => Assert.Equal("work", imported.Collection));
    }

    private static string Show(Snippet snippet) =>
        string.Join('|', [snippet.Command, snippet.Description, snippet.Name, snippet.Output, .. snippet.Tags]);

    [Fact]
    public void A_paragraph_that_is_only_a_command_in_backticks_counts()
    {
        var snippet = Assert.Single(Read("notes.md", "## Open ports\n\n`ss -ltnp`\n\nSee `ss -h` too.\n\n`README`\n"));
        Assert.Equal(("ss -ltnp", "Open ports"), (snippet.Command, snippet.Description));
    }
}
