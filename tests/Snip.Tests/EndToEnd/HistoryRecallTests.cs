using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>History in the picker, in each real shell.</summary>
public sealed class HistoryRecallTests : IDisposable
{
    private const string Old = "echo '<b> quokka' | tr a b";

    private readonly Home home = new();

    public static TheoryData<string> Shells => ["bash", "zsh", "fish"];

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Shells))]
    public void A_new_user_recalls_a_command_from_the_file_and_one_from_this_shell(string shell)
    {
        var file = shell == "fish" ? ".local/share/fish/fish_history" : $".{shell}_history";
        home.Write(file, shell == "fish" ? $"- cmd: {Old}\n  when: 1700000000\n" : Old + "\n");
        using var terminal = new Tmux(home, shell);
        terminal.Find().See("snip learn").Type("quokka").See($"> {Old}", "history   1×").Press("Enter").SeePrompt(Old);
        terminal.Press("C-u").Enter("echo wombat > done").SeeFile("done", "wombat\n").SeePrompt("");
        terminal.Type("wombat").Find().See("> echo wombat > done").Press("Enter").SeePrompt("echo wombat > done");
        Assert.Empty(home.Shell("grep -rlE 'quokka|wombat' .local/state/snip").Out);
    }

    [Fact]
    public void The_edit_key_saves_a_command_as_literal_text()
    {
        home.Write(".bash_history", Old + "\n");
        using var terminal = new Tmux(home, "bash");
        terminal.Type("quokka").Find().See("^O save").Press("C-o").See("Literal text").Enter("Bold animal");
        terminal.See("> Bold animal").SeeNo("history").Press("Enter").SeePrompt(Old);
    }

    [Fact]
    public void A_large_history_is_cached_although_the_picker_is_closed_at_once()
    {
        var lines = Enumerable.Range(0, 12_000).Select(number => $"make quokka NUMBER={number}\n");
        // bash would cut its own file down to 500 lines.
        home.Write(".zsh_history", string.Concat(lines));
        using var terminal = new Tmux(home, "bash");
        terminal.Type("quokka").Find().See("> make quokka").Press("Escape").SeePrompt("quokka");
        terminal.Until(() => home.Shell("ls .cache/snip/history").Out.Contains(".commands"), "never got a cache");
        terminal.Find().Type(" =17$").See("> make quokka NUMBER=17 ");
    }

    [Fact]
    public void History_is_listed_only_when_it_is_asked_for_and_turned_on()
    {
        home.Add(new Snippet("true"));
        home.Write(".bash_history", $"{Old}\n{Old}\n");
        var row = Assert.Single(home.List("--history", "quokka"));
        Assert.Equal(Old, row.GetProperty("command").GetString());
        Assert.Equal("history", row.GetProperty("collection").GetString());
        Assert.Equal(2, row.GetProperty("uses").GetInt32());
        Assert.Empty(row.GetProperty("placeholders").EnumerateArray());
        home.Snip("find", "quokka").Failed(1, "no snippet matches");

        home.Configure("history: false\n");
        home.Snip("list", "--history", "quokka").Failed(1, "history: false");
        Assert.Empty(Directory.GetFiles(home.At(".cache/snip/history")));
    }
}
