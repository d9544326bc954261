using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.History;
using Snip.Screens.Picking;
using Snip.Terminal;

namespace Snip.Tests.Screens;

/// <summary>The order of snippets and history in the picker, and how each row shows why it is there.</summary>
public sealed class PickerOrderTests : IDisposable
{
    private const string Dim = "\e[0;2m";
    private const string Underlined = ";4m";

    private readonly Home home = new();
    private string[] history = [];

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("chmod", "chmod +x run.sh")]
    [InlineData("pull", "git pull --rebase")]
    [InlineData("prune", "docker system prune")]
    [InlineData("mkdir", "mkdir -p build/out")]
    public void A_command_with_the_word_comes_before_the_starter_sets_guesses(string word, string command)
    {
        Save([.. StarterSet.Read().Snippets]);
        history = [command];
        Assert.Equal(command, Commands(word)[0]);
    }

    [Fact]
    public void A_command_that_starts_with_the_query_leads()
    {
        Save([.. StarterSet.Read().Snippets, new Snippet("git commit -m <message>")]);
        history = ["sudo apt update", "echo apt update", "echo apt update"];
        Assert.Equal("git commit -m <message>", Commands("git commit")[0]);
        Assert.Equal(["sudo apt update", "echo apt update"], Commands("apt up")[..2]);
    }

    [Fact]
    public void Words_as_typed_come_before_guesses_and_snippets_before_history_before_a_repository()
    {
        Save(new Snippet("own folder"), new Snippet("own directory"));
        home.Write(".local/share/snip/theirs.yaml", ImportHeading.For("example.com/a") + "- command: folder theirs\n");
        history = ["ran folders", "ran directory"];
        Assert.Equal(
            ["own folder", "ran folders", "folder theirs", "own directory", "ran directory"],
            Commands("folder")
        );
        Assert.Equal(["own folder", "own directory", "ran directory", "ran folders", "folder theirs"], Commands(""));
    }

    [Fact]
    public void A_habit_keeps_its_place_when_a_repository_has_the_same_command()
    {
        Save(new Snippet("true"));
        home.Write(".local/share/snip/theirs.yaml", ImportHeading.For("example.com/a") + "- command: git pull\n");
        history = ["git pull --all", "git pull", "git pull"];
        Assert.Equal(["git pull", "git pull --all"], Commands("pull")[..2]);
    }

    [Fact]
    public void A_word_of_the_history_or_a_programs_name_is_no_typo_but_scripts_get_what_they_got()
    {
        Save(new Snippet("echo null"), new Snippet("echo slees"));
        Assert.Equal(["echo null"], Commands("pull"));
        history = ["git pull"];
        Assert.Equal(["git pull"], Commands("pull"));
        Assert.DoesNotContain("echo slees", Commands("sleep"));
        Assert.Equal(1, home.Catalog.SearchIgnoringChoices(new Query("sleep")).CompleteCount);
    }

    [Theory]
    [InlineData("quokka", "quokka")]
    [InlineData("remove", "delete")]
    [InlineData("delete", "remove")]
    public void Neither_kind_buries_the_other(string saved, string ran)
    {
        Save([.. Enumerable.Range(0, 30).Select(number => new Snippet($"{saved} saved {number}"))]);
        history = [.. Enumerable.Range(0, 30).Select(number => $"{ran} ran {number}")];
        var commands = Commands(saved == ran ? saved : "remove");
        Assert.InRange(commands[..8].Count(command => command.Contains("saved")), 3, 5);
        Assert.Equal(60, commands.Distinct().Count());
        Assert.Equal(60, commands.Count);
    }

    [Fact]
    public void The_recent_lead_and_then_the_frequent()
    {
        string[] pause = [.. Enumerable.Repeat("true", 100)];
        history = [.. Enumerable.Repeat("make often", 5), "make once", .. pause, "make lately"];
        Assert.Equal(["make lately", "make often", "make once"], Commands("make"));
        Assert.Equal(["make lately", "make once", "make often"], Commands(""));
    }

    [Fact]
    public void A_short_line_is_found_only_by_its_programs_name()
    {
        Save(new Snippet("true"));
        history = ["htop", "cd src"];
        Assert.Equal(["htop"], Commands("htop"));
        Assert.Equal(["cd src"], Commands("cd s"));
        Assert.Empty(Commands("hto").Concat(Commands("src")));
        Assert.Equal(["true"], Commands(""));
    }

    [Fact]
    public void The_usual_choice_leads_whether_it_is_a_snippet_or_history()
    {
        Save(new Snippet("logs saved"), new Snippet("logs kept"));
        history = ["logs older", "logs newer"];
        var choices = new QueryChoices(home.Paths);
        choices.Record("logs", HistoryCatalog.IdOf("logs older"), isHistory: true);
        Assert.Equal(["logs older", "logs saved", "logs kept", "logs newer"], Commands("logs"));
        choices.Record("logs", SnippetId.Of("logs kept"));
        Assert.Equal(["logs kept", "logs older", "logs saved", "logs newer"], Commands("logs"));
    }

    [Fact]
    public void Ctrl_R_shows_history_alone_with_what_is_saved_and_then_everything()
    {
        Save(new Snippet("quokka saved"), new Snippet("quokka both"));
        history = ["quokka ran", "quokka both"];
        var picker = Open("quokka");
        var everything = picker.DrawnRows();
        picker.PressKeys("ctrl-r");
        Assert.Equal(["> quokka both", "  quokka ran"], picker.DrawnRows()[1..3].Select(WithoutMark));
        picker.PressKeys("ctrl-r");
        Assert.Equal(everything, picker.DrawnRows());
    }

    [Fact]
    public void A_guess_is_highlighted_and_named_and_dimmed_only_beside_the_word_itself()
    {
        Save(new Snippet("rm first"), new Snippet("rm second"), new Snippet("wipe third"));
        Assert.Contains(Underlined + "rm", Styled("remove")[2]);
        Assert.DoesNotContain(Dim + " second", Styled("remove")[2]);
        Assert.Contains(Open("remove").DrawnRows(), row => row.Contains("remove → rm"));
        Assert.Contains(Underlined + "wipe", Styled("remove")[3]);

        history = ["apt remove x"];
        Assert.Contains(Dim + " second", Styled("remove")[3]);
    }

    [Fact]
    public void A_cut_row_keeps_its_match_and_what_tells_it_from_the_others()
    {
        const string Start = "kubectl --context production --namespace payments logs --follow deployment";
        Save(new Snippet("true"));
        history = [$"{Start}/worker --since 1h", $"{Start}/gateway --since 1h", $"echo {Start} wombat"];
        var rows = Open("kubectl").DrawnRows();
        Assert.Matches("^> kubectl.*….*gateway", rows[1]);
        Assert.Matches("^  kubectl.*….*worker", rows[2]);
        Assert.Matches("^> echo.*….*wombat", Open("wombat").DrawnRows()[1]);
    }

    [Fact]
    public void Any_rows_and_keys_draw_safely()
    {
        foreach (var random in Checkout.Seeds(100).Select(seed => new Random(seed)))
        {
            var start = random.Text(Awkward.ForShells, 60);
            history = [.. Enumerable.Range(0, 5).Select(_ => $"a {start}{random.Text(Awkward.ForShells, 40)}")];
            Open(random.Text(Awkward.ForShells, 2)).AssertRandomKeysDrawSafely(random);
        }
    }

    private static string WithoutMark(string row) => row.Split("history")[0].TrimEnd();

    private void Save(params Snippet[] snippets) => Array.ForEach(snippets, snippet => home.Add(snippet));

    private List<string> Commands(string query) =>
        [.. Source().Search(new Query(query)).Select(entry => entry.Snippet.Command)];

    private string[] Styled(string query) =>
        [.. Open(query).Draw(new Size(60, 12)).Lines.Select(line => line.Render(colour: false))];

    private Picker Open(string query) => new(Source(), new PickerOptions { Query = query, Manages = true });

    private LibraryWithHistory Source()
    {
        var opener = new HistoryOpener(home.Paths, new ShellSession(null, history), new HiddenCommands(home.Paths, []));
        var loader = new HistoryLoader(() => [opener.Open()], () => { });
        loader.Start();
        Wait.Until(() => loader.Latest is not null, () => "The history never arrived");
        return new LibraryWithHistory(home.Catalog, loader);
    }
}
