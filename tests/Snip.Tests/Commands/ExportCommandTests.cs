using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class ExportCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("yaml")]
    [InlineData("json")]
    public void An_export_imports_back_without_loss_and_only_once(string format)
    {
        home.Write(
            home.Main,
            "params: {p: {from: ls, secret: true}}\nsnippets:\n"
                + "- {command: \"a <p>\\n\\e😀\", name: n, tags: [1.10], output: \" o\\n\", "
                + "created: 2020-01-02T03:04:05Z, owner: {who: me}}\n"
        );
        home.Add(new Snippet("a <p>\n\e😀"), "team/ops");
        using var other = new Home();
        var backup = other.Write($"backup.{format}", home.Snip("export", "--to", format).Succeeded());
        Assert.Contains("2 would be added", other.Snip("import", backup, "--dry-run").Succeeded());
        Assert.Contains(
            "2 added to main, team/ops, 0 already there, 0 skipped",
            other.Snip("import", backup).Succeeded()
        );
        Assert.Contains("0 added, 2 already there", other.Snip("import", backup).Succeeded());
        Assert.Equal(home.Snip("export", "--to", "json").Out, other.Snip("export", "--to", "json").Out);
        Assert.Contains("who: me", other.Read(other.Main));
    }

    [Fact]
    public void Markdown_keeps_text_as_text_and_pet_gets_what_it_can_hold()
    {
        home.Add(new Snippet("a ``` \"<x=1|2>\"\n<y|upper>") { Description = "<script> [a](b)\n# *c*" });
        Assert.Contains(
            "### &lt;script&gt; \\[a\\](b) \\# \\*c\\*\n\n````sh\na ``` ",
            home.Snip("export", "--to", "markdown").Succeeded()
        );
        var pet = home.Snip("export", "--to", "pet");
        pet.Failed(0, "no codecs");
        home.Snip("import", home.Write("out.toml", pet.Out), "-c", "back").Succeeded();
        Assert.Equal("a ``` \"<x=1|2>\"\n<y>", home.Commands[^1]);
    }

    [Fact]
    public void Labels_go_to_pet_and_what_a_format_leaves_out_is_said()
    {
        var json = """
            [{"command": "cat <input-file=a> <input-file>", "name": "show", "uses": 3,
              "params": {"input-file": {"label": "input file"}}}]
            """;
        home.Snip("import", home.Write("in.json", json)).Succeeded();
        var pet = home.Snip("export", "--to", "pet");
        Assert.Contains("cat <input file=a> <input file>", pet.Out);
        pet.Failed(0, "leaves out names");
        pet.Failed(0, "leaves out use counts");
        home.Snip("export", "--to", "yaml").Failed(0, "leaves out use counts");
    }
}
