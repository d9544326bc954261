using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class FindCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Find_prints_the_only_match_filled_unfilled_or_as_json()
    {
        home.Install("wl-copy", "exit 1");
        home.Install("xsel", "cat > ~/clipboard");
        home.Add(new Snippet("ping <host=box>") { Description = "Reach a machine" });
        home.Add(new Snippet("uptime") { Description = "Age of a machine" });
        Assert.Equal("ping box\n", home.Snip("find", "-1", "reach", "--copy").Succeeded());
        Assert.Equal("ping box", home.Read("clipboard"));
        Assert.Equal("ping <host=box>\n", home.Snip("search", "-q", "reach", "--no-fill").Succeeded());
        Assert.Contains("\"filled\":\"ping box\"", home.Snip("find", "reach", "--json").Succeeded());
        home.Snip("find", "machine").Failed(2, "2 snippets match");
    }
}
