using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class ListCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("description", "bca")]
    [InlineData("-description", "acb")]
    [InlineData("command", "abc")]
    [InlineData("output", "cab")]
    [InlineData("use", "cab")]
    [InlineData("recency", "cba")]
    public void List_sorts_either_way_round(string key, string order)
    {
        home.Write(
            home.Main,
            "- {command: a, description: z, output: 2, created: 2020-01-01}\n"
                + "- {command: b, description: x, output: 3, created: 2021-01-01}\n"
                + "- {command: c, description: Y, output: 1, name: c}"
        );
        home.Snip("fill", "c").Succeeded();
        Assert.Equal(
            order,
            string.Concat(
                home.Snip("ls", "--sort", key).Succeeded().Split('\n')[..^1].Select(line => line.Split('\t')[5])
            )
        );
    }

    [Fact]
    public void Includes_and_a_projects_file_are_collections_and_the_project_cannot_shadow_a_name()
    {
        home.Configure("include: [~/extra.yml, ../../more]\nselecter: fzf");
        home.Write("extra.yml", "- {command: own, name: deploy}");
        home.Write("more/deep/x.yaml", "- command: deep");
        home.Write(".snip.yaml", "- {command: theirs, name: deploy}");
        Assert.Equal(
            ["project", "extra", "more/deep/x"],
            home.List().Select(snippet => snippet.GetProperty("collection").GetString())
        );
        Assert.Contains("config.yaml:2: unknown setting 'selecter'; did you mean 'selector'?", home.Snip("list").Error);
        Assert.Equal("own\n", home.Shell("cd more && snip fill deploy").Succeeded());
        home.Snip("trust").Succeeded();
        Assert.Equal("theirs\n", home.Shell("cd more && snip fill deploy").Succeeded());
    }

    [Fact]
    public void Long_shows_the_whole_command_and_its_saved_output()
    {
        home.Add(
            new Snippet("one \\\n  two")
            {
                Description = "Both",
                Output = "printed",
                Tags = ["demo"],
            }
        );
        var lines = home.Snip("list", "--long").Succeeded().Split('\n', StringSplitOptions.TrimEntries);
        Assert.Equal("Both", lines[0]);
        Assert.EndsWith("main · 0 uses · #demo", lines[1]);
        Assert.Equal(["one \\", "two"], lines[2..4]);
        Assert.Contains(lines[4..], line => line.EndsWith("printed", StringComparison.Ordinal));
    }

    [Fact]
    public void Exact_forgives_no_typo()
    {
        home.Add(new Snippet("docker compose up"));
        Assert.Single(home.List("dokcer"));
        Assert.Empty(home.List("--exact", "dokcer"));
        Assert.Single(home.List("--exact", "ocker"));
    }
}
