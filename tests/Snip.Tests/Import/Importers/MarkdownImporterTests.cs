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

    [Theory]
    [InlineData("powershell", "Get-ChildItem <folder>", "Get-ChildItem <folder>")]
    [InlineData("pwsh", "PS C:\\> dir C:\\\nfiles\nPS> dir `\n>> -Force", "dir C:\\¦dir `\n-Force")]
    [InlineData("PowerShell", "# A\n$a = 1\n# B\necho $a", "$a = 1\n# B\necho $a")]
    [InlineData("ps1", "# A\ndir | % {\n# B\n$_ }", "dir | % {\n# B\n$_ }")]
    [InlineData("nu", "# A\nls | first\n# B\nps", "ls | first¦ps")]
    [InlineData("nushell", "def f [a: list<string>] {}", @"def f [a: list\<string>] {}")]
    [InlineData("sh", "echo\u00A0'a\u00A0b'\u202F\"$(ls\u00A0-l)\"", "echo 'a\u00A0b' \"$(ls -l)\"")]
    [InlineData("", "$\u00A0git\u00A0status", "git status")]
    public void A_block_is_read_as_its_shell_would(string language, string code, string commands) =>
        Assert.Equal(commands.Split('¦'), Read("a.md", $"```{language}\n{code}\n```\n").Select(found => found.Command));

    [Fact]
    public void A_block_for_another_shell_is_named()
    {
        Assert.Single(Read("a.md", "```bat\ndir /s\n```\n\n```sh\nls -R\n```\n"));
        Assert.StartsWith("a.md:2: skipped", Assert.Single(Notes));
    }

    [Theory]
    [InlineData("```sh\ndf -h\n\n## Two\n\n```sh\ndu -s\n```\n")]
    [InlineData("```\ndf -h\n\n## Two\n\n```\ndu -s\n```\n")]
    [InlineData("~~~sh\ndf -h\n\n# Two\n\n`du -s`\n")]
    [InlineData("```sh\ndf -h\n## Two\n```sh\ndu -s\n```\n")]
    public void A_fence_that_is_left_open_is_named_and_ends_before_the_next_section(string text)
    {
        var snippets = Read("a.md", $"## One\n{text}");
        Assert.Equal(["One: df -h", "Two: du -s"], snippets.Select(found => $"{found.Description}: {found.Command}"));
        Assert.StartsWith("a.md:2: this block has no closing fence", Assert.Single(Notes));
    }

    [Fact]
    public void A_fence_inside_a_longer_one_is_code()
    {
        const string Code = "cat <<'E'\n\n## Title\n\n```sh\nls\n```\nE";
        Assert.Equal(Code, Assert.Single(Read("a.md", $"````sh\n{Code}\n````\n")).Command);
        Assert.Empty(Notes);
    }

    [Theory]
    [InlineData("| *a* | **b** | _c_ |\n")]
    [InlineData("| *.log | [a | _b |\n")]
    public void A_long_table_is_passed_over(string row)
    {
        var table = string.Concat(Enumerable.Repeat(row, 20_000));
        Assert.Equal("Disks", Assert.Single(Read("a.md", $"# Disks\n\n{table}\n```sh\ndf -h\n```\n")).Description);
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
