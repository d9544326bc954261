using System.Runtime.CompilerServices;
using Snip.Core.Search.Index;
using Snip.Core.Snippets;
using Snip.Platform;

namespace Snip.Tests.Core.Search;

/// <summary>Changes to a file that is large enough for its index to spare the parsing.</summary>
public sealed class EarlierIndexTests : IDisposable
{
    private readonly Home home = new();
    private readonly string original = string.Concat(
        Enumerable
            .Range(0, 300)
            .Select(number => $"- command: job{number} {new string('x', 1000)}\n  name: n{number}\n")
    );

    public EarlierIndexTests()
    {
        home.Write(home.Main, original);
        Index();
    }

    private string IndexPath => IndexCache.PathFor(home.Paths.Cache, home.Main);

    public void Dispose() => home.Dispose();

    [Fact]
    public void Only_the_rivals_and_the_ends_are_parsed()
    {
        Snippet[] namesake = [new("echo other") { Name = "n150" }];
        var excerpt = new EarlierIndex(home.Paths.Cache).Around(namesake, home.Main, File.ReadAllBytes(home.Main));

        var names = excerpt!.Document.Snippets.Select(snippet => snippet.Name);
        Assert.Equal(["n0", "n149", "n150", "n151", "n298", "n299"], names);
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void After_each_change_the_index_is_the_one_that_a_whole_reading_gives()
    {
        string[][] changes =
        [
            ["add", "echo new"],
            ["rm", "n0", "n150"],
            ["undo"],
            ["undo"],
        ];
        foreach (var change in changes)
        {
            home.Snip(change).Succeeded();
            var updated = Index();
            File.Delete(IndexPath);
            Assert.Equal(Index(), updated);
        }

        Assert.Equal(original, home.Read(home.Main));
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void What_the_index_does_not_know_is_still_checked()
    {
        home.Snip("add", "echo other", "--name", "n150").Failed(1, "the name 'n150' is taken");

        home.Write(home.Main, original.Replace("name: n100\n", "name: mine\n"));
        home.Snip("add", "echo other", "--name", "mine").Failed(1, "the name 'mine' is taken");

        home.Write(home.Main, original.Replace("name: n100\n", "name: a\n  name: b\n"));
        home.Snip("add", "echo other").Failed(1, "main.yaml:203", "appears twice");
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void A_damaged_index_only_costs_time()
    {
        var damaged = Index();
        damaged.AsSpan(Unsafe.SizeOf<IndexHeader>()).Fill(0xFF);
        File.WriteAllBytes(IndexPath, damaged);

        home.Snip("add", "echo other", "--name", "n150").Failed(1, "is taken");
        home.Snip("add", "echo new").Succeeded();
        Assert.Equal(301, home.List().Count);
    }

    private byte[] Index()
    {
        Wait.Until(() => FileStamp.Of(home.Main)!.Value.IsSettled, () => "the stamp never settles");
        Assert.Empty(home.Catalog.Problems);
        return File.ReadAllBytes(IndexPath);
    }
}
