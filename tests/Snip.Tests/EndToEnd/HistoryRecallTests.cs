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
        terminal.See("> Bold animal").SeeNo("history   1×").Press("Enter").SeePrompt(Old);
    }

    [Fact]
    public void A_chosen_command_comes_first_for_its_query_and_only_hashes_are_stored()
    {
        home.Add(new Snippet("quokka saved"));
        home.Write(".bash_history", "quokka older\nquokka newer\n");
        using var terminal = new Tmux(home, "bash");
        terminal.Type("quokka").Find().See("> quokka saved", "quokka older").Press("Down").Press("Down");
        terminal.See("> quokka older").Press("Enter").SeePrompt("quokka older");
        terminal.Press("C-u").Type("quokka").Find().See("> quokka older", "chosen before");
        Assert.Empty(home.Shell("grep -rlE 'quokka|older' .local/state/snip/choices").Out);
    }

    [Fact]
    public void A_hidden_command_leaves_the_picker_the_cache_and_learn_but_not_the_history()
    {
        const string Habit = "tar -czf wombat.tgz --exclude=.git --totals site | tee -a tar.log";
        var pause = string.Concat(Enumerable.Repeat("true\n", 150));
        var history = string.Concat(Enumerable.Repeat($"{pause}{Habit}\n", 4)) + "tar -tf other.tgz\n";
        home.Write(".zsh_history", history);
        Assert.Contains("wombat", home.Snip("learn", "--json").Succeeded());

        using var terminal = new Tmux(home, "bash");
        terminal.Type("tar").Find().See("wombat").Press("C-r").See("history only").Type(" tgz site");
        terminal.See("> tar -czf").Press("C-x").See("Hide this command").Type("y").SeeNo("wombat").See("history only");
        terminal.Press("Escape").SeePrompt("tar");

        Assert.Equal("tar -tf other.tgz", Assert.Single(home.List("--history")).GetProperty("command").GetString());
        Assert.DoesNotContain("wombat", home.Snip("learn", "--json").Succeeded());
        Assert.Empty(home.Shell("grep -rl wombat .local/state/snip .cache/snip").Out);
        Assert.Equal(history, File.ReadAllText(home.At(".zsh_history")));
    }

    [Fact]
    public void Ignored_lines_are_not_listed_or_cached_until_the_setting_goes()
    {
        home.Write(".bash_history", "make wombat/a\nmake quokka-1\nmake quokka-b\n");
        Assert.Equal(3, home.List("--history").Count);
        home.Configure("history-ignore: ['*wombat*', 'make quokka-[0-9]', quokka]\n");
        Assert.Equal("make quokka-b", Assert.Single(home.List("--history")).GetProperty("command").GetString());
        Assert.Empty(home.Shell("grep -rl wombat .cache/snip").Out);
        home.Configure("history: true\n");
        Assert.Equal(3, home.List("--history").Count);
    }

    [Theory]
    [InlineData("['ls [a-']", "'ls [a-' in 'history-ignore' has a [ that is never closed")]
    [InlineData(@"['ls \']", "ends in a backslash")]
    [InlineData("['']", "is empty")]
    [InlineData("{a: b}", "history-ignore")]
    public void A_bad_pattern_is_named(string setting, string message)
    {
        home.Configure($"history-ignore: {setting}\n");
        home.Snip("list", "--history").Failed(1, message);
    }

    [Fact]
    public void The_preview_says_when_a_command_last_ran()
    {
        var then = DateTimeOffset.UtcNow.AddHours(-73).ToUnixTimeSeconds();
        home.Write(".zsh_history", $": {then - 1_000_000}:0;{Old}\n: {then}:0;{Old}\n");
        using var terminal = new Tmux(home, "bash");
        terminal.Type("quokka").Find().See("used 2× · last 3 days ago");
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
