using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>What works differently in Nushell. <see cref="KeyTests"/> has what all shells share.</summary>
public sealed class NushellTests : IDisposable
{
    private readonly Home home = new();

    public NushellTests()
    {
        Directory.CreateDirectory(home.At("a b"));
        home.Add(new Snippet("cd <dir>; $env.MARK = 'kept'") { Name = "goto", Description = "Move there" });
        home.Add(new Snippet("echo <token> o> out") { Name = "my secret", Description = "Hush" });
    }

    public void Dispose() => home.Dispose();

    [Fact]
    public void Run_by_itself_lasts_and_enters_the_history_unless_it_holds_a_secret()
    {
        using var terminal = new Tmux(home, "nu");
        terminal.Enter("snip run goto 'a b'").See("» cd 'a b'").SeePrompt("");
        terminal.Enter("$env.MARK o> here").SeeFile("a b/here", "kept");
        terminal.Enter("snip run 'my secret'").See("> token").Enter("hunter2").SeeFile("a b/out", "hunter2");
        terminal.SeePrompt("");
        Assert.DoesNotContain("hunter2", terminal.Screen);
        Assert.Contains("\ncd 'a b'; $env.MARK = 'kept'\n", home.Read(".config/nushell/history.txt"));
        Assert.Equal(1, home.Run(["grep", "-r", "hunter2", ".config", ".local"]).Status);
    }

    [Fact]
    public void Run_within_a_longer_line_happens_in_its_turn()
    {
        home.Add(new Snippet("[a b] | str join <v>") { Name = "join" });
        using var terminal = new Tmux(home, "nu");
        terminal.Enter("snip run join + | str trim o> out").SeeFile("out", "a+b");
    }

    [Fact]
    public void Input_output_and_the_exit_code_pass_through_the_snip_command()
    {
        using var terminal = new Tmux(home, "nu");
        terminal
            .Enter("'echo piped' | snip add -d x; snip list --json | from json | length o> out")
            .SeeFile("out", "3");
        Assert.Contains("echo piped", home.Commands);
        terminal.SeePrompt("").Enter("snip run --nonsense goto a b").See("snip:").SeePrompt("");
        terminal.Enter("$env.LAST_EXIT_CODE o> out").SeeFile("out", "2");
    }

    [Fact]
    public void Tab_completes_snips_arguments_and_the_forms_fields()
    {
        home.Write("some-file", "");
        home.Add(new Snippet("tool <fruit>"));
        const string Tool = "def fruits [] { [apple pear] }; def tool [fruit: string@fruits] {}";
        using var terminal = new Tmux(home, "nu", $"{Tool}\n{Tmux.Setup("nu")}");
        (string Typed, string Completed)[] cases =
        [
            ("snip imp", "snip import"),
            ("snip list --rev", "snip list --reverse"),
            ("snip edit my", "snip edit \"my secret\""),
            ("snip import some-f", "snip import some-file"),
        ];
        foreach (var (typed, completed) in cases)
        {
            terminal.Type(typed).Press("Tab").SeePrompt(completed).Press("C-u").SeePrompt("");
        }

        terminal.Type("tool").Find().Press("Enter").See("> fruit").Type("ap").Press("Tab").See("tool apple");
    }

    [Fact]
    public void A_sequence_is_refused_as_a_flag_and_gives_way_to_the_default_keys_in_the_config()
    {
        home.Snip("setup", "nu", "--find-key", "ctrl-x ctrl-f").Failed(2, "Nushell cannot bind a sequence");
        home.Configure("add-key: ctrl-x ctrl-a");
        using var terminal = new Tmux(home, "nu");
        terminal.See("Nushell cannot bind").Type("ls").Save();
    }

    [Theory]
    [InlineData("alt-s", "M-s")]
    [InlineData("alt-shift-s", "M-S")]
    [InlineData("ctrl-alt-s", "C-M-s")]
    [InlineData("ctrl-]", "C-]")]
    [InlineData("ctrl-space", "C-Space")]
    public void Keys_are_rebound_by_flag_and_config_and_work_in_vi_mode(string key, string pressed)
    {
        home.Configure("add-key: f2");
        using var terminal = new Tmux(
            home,
            "nu",
            $"{Tmux.Setup("nu", $"--find-key '{key}'")}\n$env.config.edit_mode = 'vi'"
        );
        terminal.Press(pressed).See("Move there").Press("Escape").SeePrompt("").Press("F2").See("Save a snippet");
    }

    [Theory]
    [InlineData("ctrl-]", "\x1d", "\e[93;5u")]
    [InlineData("ctrl-/", "\x1f", "\e[47;5u")]
    public void A_key_is_bound_with_and_without_kittys_protocol(string key, string plain, string kitty)
    {
        using var terminal = new Tmux(home, "nu", Tmux.Setup("nu", $"--find-key '{key}'"));
        terminal.Type(plain).See("Move there").Press("Escape").SeePrompt("").Type(kitty).See("Move there");
    }

    [Fact]
    public void A_command_of_several_lines_is_recalled_from_the_real_history()
    {
        using var terminal = new Tmux(home, "nu");
        terminal
            .Paste("echo 'zebra\ncrossing é' o> out")
            .See("o> out")
            .Press("Enter")
            .SeeFile("out", "zebra\ncrossing é");
        terminal.SeePrompt("").Type("zebra").Find().See("crossing é' o> out", "history").Press("Enter");
        terminal.SeePrompt("echo 'zebra\ncrossing é' o> out");
    }
}
