using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Tests.Support;

namespace Snip.Tests.Search;

public sealed class LearnedRankingTests : IDisposable
{
    private const string Docker = "docker logs web";
    private const string Kubectl = "kubectl logs --follow web";

    private readonly Home home = new();

    public LearnedRankingTests() =>
        home.Shell($"snip add -d one '{Docker}' && snip add -d two '{Kubectl}'").Succeeded();

    public void Dispose() => home.Dispose();

    [Fact]
    public void AChoiceComesFirstForItsQueryAndItsBeginnings()
    {
        Assert.Equal(Docker, First("logs"));
        Choose("Logs  web", Kubectl);
        Assert.All(["logs web", "logs", "lo"], query => Assert.Equal(Kubectl, First(query)));
    }

    [Fact]
    public void OneStrayChoiceChangesNothingAndASecondTakesOver()
    {
        Choose("logs", Kubectl, times: 20);
        Choose("logs", Docker);
        Assert.Equal(Kubectl, First("logs"));
        Choose("logs", Docker);
        Assert.Equal(Docker, First("logs"));
    }

    [Fact]
    public void APartialMatchComesFirstButScriptsGetTheCompleteOne()
    {
        Choose("docker logs", Kubectl);
        var results = home.Catalog.Search(new Query("docker logs"));
        Assert.Equal([Kubectl, Docker], results.Select(entry => entry.Snippet.Command));
        Assert.False(results.IsComplete(0));
        Assert.True(results.IsComplete(1));
        Assert.Equal(Docker, home.Snip("find", "docker", "logs").Succeeded().TrimEnd());
    }

    [Fact]
    public void AQueryWithASecretIsNotStored()
    {
        Choose("mysql -u root -pHunter2secret", Docker);
        Assert.Empty(new QueryChoices(home.Paths).Read());
    }

    [Fact]
    public void ChoicesAndPlacesFollowAnEdit()
    {
        var edited = SnippetId.Of("edited");
        Choose("logs", Docker);
        new PlaceUses(home.Paths).Record(SnippetId.Of(Docker));
        new UseCounts(home.Paths).Record(SnippetId.Of(Docker));
        new UseCounts(home.Paths).Carry([(SnippetId.Of(Docker), edited)]);
        Assert.Contains(new QueryChoices(home.Paths).Read(), choice => choice.Id == edited);
        Assert.Contains(edited, new PlaceUses(home.Paths).Snippets());
    }

    [Fact]
    public void WhatWasUsedInARepositoryRanksUpInAllOfIt()
    {
        home.Write("repo/.git/HEAD", "");
        var below = new PlaceUses(home.Paths with { Working = home.At("repo/src") });
        var here = new RememberedValue("pod", "here", Raw: false);
        below.Record(SnippetId.Of(Kubectl));
        below.Record([here]);
        var remembered = new RememberedValues(home.Paths);
        remembered.Record([here with { Text = "elsewhere" }, here]);

        var root = home.Paths with { Working = home.At("repo") };
        Assert.Equal(Kubectl, new Catalog(root, home.Layout.Collections).Search(new Query("logs"))[0].Snippet.Command);
        Assert.Equal(Docker, First("logs"));
        Assert.Equal(here, new PlaceUses(root).LocalFirst(remembered.Read())["pod"].First());
    }

    private string First(string query) => home.Catalog.Search(new Query(query))[0].Snippet.Command;

    private void Choose(string query, string command, int times = 1)
    {
        for (var time = 0; time < times; time++)
        {
            new QueryChoices(home.Paths).Record(query, SnippetId.Of(command));
        }
    }
}
