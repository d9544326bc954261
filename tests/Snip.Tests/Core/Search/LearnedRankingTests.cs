using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Tests.Core.Search;

[Trait("Needs", "Program")]
public sealed class LearnedRankingTests : IDisposable
{
    private const string Docker = "docker logs web";
    private const string Kubectl = "kubectl logs --follow web";

    private readonly Home home = new();

    public LearnedRankingTests() =>
        home.Shell($"snip add -d one '{Docker}' && snip add -d two '{Kubectl}'").Succeeded();

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_choice_comes_first_for_its_query_and_its_beginnings()
    {
        Assert.Equal(Docker, First("logs"));
        Choose("Logs  web", Kubectl);
        Assert.All(["logs web", "logs", "lo"], query => Assert.Equal(Kubectl, First(query)));
    }

    [Fact]
    public void One_stray_choice_changes_nothing_and_a_second_takes_over()
    {
        Choose("logs", Kubectl, times: 20);
        Choose("logs", Docker);
        Assert.Equal(Kubectl, First("logs"));
        Choose("logs", Docker);
        Assert.Equal(Docker, First("logs"));
    }

    [Fact]
    public void A_partial_match_comes_first_but_scripts_get_the_complete_one()
    {
        Choose("docker logs", Kubectl);
        var results = home.Catalog.Search(new Query("docker logs"));
        Assert.Equal([Kubectl, Docker], results.Select(entry => entry.Snippet.Command));
        Assert.False(results.GroupFrom(0).IsComplete);
        Assert.True(results.GroupFrom(1).IsComplete);
        Assert.Equal(Docker, home.Snip("find", "docker", "logs").Succeeded().TrimEnd());
    }

    [Fact]
    public void A_query_with_a_secret_is_not_stored()
    {
        Choose("mysql -u root -pHunter2secret", Docker);
        Assert.Empty(new QueryChoices(home.Paths).Read());
    }

    [Fact]
    public void Choices_and_places_follow_an_edit()
    {
        var edited = SnippetId.Of("edited");
        Choose("logs", Docker);
        new PlaceUses(home.Paths).Record(SnippetId.Of(Docker));
        new UseCounts(home.Paths).Record(SnippetId.Of(Docker));
        new RememberedValues(home.Paths).Record([new RememberedValue("box", "web", false, $"{SnippetId.Of(Docker)}")]);
        new UseCounts(home.Paths).Carry([(SnippetId.Of(Docker), edited)]);
        Assert.Contains(new RememberedValues(home.Paths).Read()["box"], value => value.UsedIn == $"{edited}");
        Assert.Contains(new QueryChoices(home.Paths).Read(), choice => choice.Id == edited);
        Assert.Contains(edited, new PlaceUses(home.Paths).Snippets());
    }

    [Fact]
    public void What_was_used_in_a_repository_ranks_up_in_all_of_it()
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

    [Fact]
    public void The_recall_key_teaches_the_picker_and_the_list()
    {
        using var terminal = new Tmux(home, "bash");
        terminal.Find().Type("logs").Press("Down", "Enter").SeePrompt(Kubectl);
        Assert.Equal("logs", Assert.Single(new QueryChoices(home.Paths).Read()).Query);
        Assert.Equal(Kubectl, home.List("log")[0].GetProperty("command").GetString());
        terminal.Press("C-u").Find().Type("lo").Press("Enter").SeePrompt(Kubectl);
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
