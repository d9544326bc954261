using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Tests.Commands;

public sealed class LearnCommandTests : IDisposable
{
    private const string Logs = "kubectl logs -f <pod> -n <namespace>";
    private const string Database = "mysql -u me -p<password> shop";

    private readonly Home home = new();

    public LearnCommandTests()
    {
        string[] logs = ["api -n prod", "web -n test", "db -n qa", "queue -n dev", "mail -n prod"];
        var lines = logs.Select(rest => $"kubectl logs -f {rest}").Append("ls");
        home.Write(
            ".bash_history",
            string.Join('\n', [.. lines, "mysql -u me -phunter2 shop", "mysql -u me -phunter3 shop", ""])
        );
        home.Write("man/man1/mysql.1", ".SH NAME\nmysql \\- query a database\n");
    }

    public void Dispose() => home.Dispose();

    [Fact]
    public void Without_a_terminal_it_prints_and_saves_nothing()
    {
        Assert.Equal(
            [$"5\t{Logs}", $"2\t{Database}"],
            home.Shell("snip learn | cut -f1,2").Succeeded().TrimEnd().Split('\n')
        );
        Assert.Contains(
            $$"""{"command":"{{Database}}","description":"Query a database","uses":2,"placeholders":["password"]}""",
            home.Snip("learn", "--json").Succeeded()
        );
        Assert.Single(home.Snip("learn", "--limit", "1").Succeeded().TrimEnd().Split('\n'));
        Assert.Empty(home.Commands);
    }

    [Theory]
    [InlineData("sed -i /queue/d .bash_history; snip learn")]
    [InlineData("sed -i /queue/d .bash_history; snip import --from history --dry-run")]
    [InlineData("sed -i /queue/d .bash_history; snip add --propose 'ping -c 3 example.com'")]
    [InlineData("rm .bash_history; snip learn")]
    [InlineData("mkdir -p .config/snip; echo 'history: false' > .config/snip/config.yaml; snip learn")]
    public void Any_look_at_the_history_takes_a_removed_line_out_of_the_cache(string look)
    {
        const string Search = "grep -rl queue .cache";
        home.Shell($"snip list --history && {Search}").Succeeded();
        home.Shell(look);
        Assert.Equal("", home.Shell($"{Search} || true").Succeeded());
    }

    [Fact]
    public void A_named_file_is_read_in_place_of_the_usual_ones()
    {
        home.Write("other", ": 1:0;make -k --jobs 4 everything\n: 2:0;make -k --jobs 4 everything\n");
        Assert.StartsWith("2\tmake -k --jobs 4 everything\t", home.Snip("learn", "other").Succeeded());
        Assert.Equal("[]\n", home.Snip("learn", home.Write("empty", ""), "--json").Succeeded());
        home.Snip("learn", "missing").Failed(1, "missing");
    }

    [Fact]
    public void With_history_off_only_a_named_file_is_read()
    {
        home.Configure("history: false");
        home.Snip("learn").Failed(1, "history: false");
        Assert.Contains(Logs, home.Snip("learn", ".bash_history").Succeeded());
    }

    [Fact]
    public void What_is_marked_is_saved_with_its_values_and_one_undo_takes_it_back()
    {
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip learn -c work").See(Logs, "kubectl logs -f mail -n prod").Press("a").See("save 2");
        Assert.DoesNotContain("hunter", terminal.Screen);
        terminal.Press("Enter").See("Saved 2 snippets to work");

        Assert.Equal([Logs, Database], home.Commands);
        var namespaces = new RememberedValues(home.Paths).Read()["namespace"];
        Assert.Equal(["prod", "dev", "qa", "test"], namespaces.Select(value => value.Text));
        Assert.All(namespaces, value => Assert.Equal($"{SnippetId.Of(Logs)}", value.UsedIn));
        Assert.Equal(1, home.Shell("grep -rs hunter .local .cache | grep .").Status);
        Assert.Equal("[]\n", home.Snip("learn", "--json").Succeeded());

        home.Snip("undo").Failed(0, "learn 2 snippets");
        Assert.Empty(home.Commands);
    }

    [Fact]
    public void A_proposal_can_be_edited_first_or_dismissed_for_good()
    {
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip learn").See(Logs).Press("e").See("Description").Press("Escape").See("never again");
        terminal.Press("e").See("Description").Press("C-u").Type("Follow a pod").Press("Enter").See("save 1");
        terminal.Press("Down", "d", "Enter").See("Saved 1 snippet", "1 proposal will not come again");

        Assert.Equal("Follow a pod", Assert.Single(home.List()).GetProperty("description").GetString());
        Assert.Equal("", home.Snip("learn").Out);
        home.Snip("undo").Succeeded();
        Assert.Equal($"{Logs}\n{Database}\n", home.Shell("snip learn | cut -f2").Succeeded());
    }

    [Fact]
    public void Undo_after_a_dismissal_takes_back_that_and_no_snippet()
    {
        home.Snip("add", "uptime").Succeeded();
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip learn").See(Logs).Press("d", "Escape").See("Nothing was saved");
        terminal.Enter("snip learn").See(Logs).Press("d", "Enter").See("will not come again");
        Assert.DoesNotContain(Logs, home.Snip("learn").Out);

        home.Snip("undo").Failed(0, "dismiss 1 proposal");
        Assert.Contains(Logs, home.Snip("learn").Out);
        Assert.Equal(["uptime"], home.Commands);
    }
}
