using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>What terminals, editors and shell options do to a program that takes keys.</summary>
public sealed class TerminalQuirkTests : IDisposable
{
    private readonly Home home = new();

    public TerminalQuirkTests() => home.Add(new Snippet("serve <port>") { Description = "Serve", Name = "serve" });

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "STOP")]
    [InlineData("zsh", "STOP")]
    [InlineData("fish", "STOP")]
    [InlineData("fish", "TSTP")]
    public void An_editor_that_suspends_itself_goes_on(string shell, string signal)
    {
        home.Variables["EDITOR"] = home.Install(
            "edit",
            $"kill -{signal} 0; for file; do :; done; sed -i s/Serve/Edited/ $file"
        );
        using var terminal = new Tmux(home, shell);
        terminal.Enter("snip run").See(Tmux.Footer).Press("C-o").See("Edited").Press("C-c").SeePrompt("");
    }

    [Fact]
    public void An_editor_gets_the_terminal_by_its_real_name_and_its_flag_to_wait()
    {
        home.Install("code", "echo $(tty) $1 > told; for file; do :; done; sed -i s/Serve/Edited/ ${file%:*}");
        home.Variables["EDITOR"] = "code";
        using var terminal = new Tmux(home, "zsh");
        var name = terminal.Command("display", "-p", "#{pane_tty}").Trim();
        terminal.Find().Press("C-o").See("Edited").SeeFile("told", $"{name} --wait\n");
    }

    [Fact]
    public void An_unknown_editor_that_returns_at_once_gets_a_hint_and_its_file_stays()
    {
        home.Variables["EDITOR"] = "true";
        home.Snip("edit", "serve").Failed(0, "flag to wait", "drafts/");
        Assert.Single(Directory.GetFiles(Path.Combine(home.Paths.State, "drafts")));
    }

    [Fact]
    public void The_keypad_types_and_a_sequence_may_come_in_pieces()
    {
        home.Variables["ESCDELAY"] = "20000";
        using var terminal = new Tmux(home, "zsh");
        terminal.Find().Press("Enter").See("> port").Type("\eOx\eOp").See("serve 80");
        terminal.Press("Escape").Type("[D").Type("1").Press("Enter").SeePrompt("serve 810");
    }

    [Fact]
    public void Copying_inside_tmux_goes_through_tmux()
    {
        using var terminal = new Tmux(home, "bash", "export TMUX=~/tmux,0,0");
        terminal.Enter("snip fill serve 1 --copy").See("Copied");
        Assert.Equal("serve 1", terminal.Command("show-buffer"));
    }

    [Theory]
    [InlineData("bash", "ctrl-space", "\0", "ctrl-alt-s", "\e\x13")]
    [InlineData("zsh", "ctrl-space", "\0", "ctrl-s", "\x13")]
    [InlineData("fish", "ctrl-space", "\0", "ctrl-s", "\x13")]
    [InlineData("bash", "f2", "\e[12~", "ctrl-w", "\x17")]
    [InlineData("zsh", "f2", "\e[Q", "alt-f5", "\e[15;3~")]
    [InlineData("fish", "shift-f3", "\e[1;2R", "alt-s ,", "\es,")]
    public void Any_key_that_is_taken_works(string shell, string find, string findBytes, string add, string addBytes)
    {
        using var terminal = new Tmux(home, shell, Tmux.Setup(shell, $"--find-key '{find}' --add-key '{add}'"));
        void Send(string bytes) => terminal.Press(["-H", .. bytes.Select(character => $"{(int)character:x2}")]);
        Send(findBytes);
        terminal.See("Serve").Press("C-c").SeePrompt("");
        Send(addBytes);
        terminal.See("Save a snippet");
    }

    [Theory]
    [InlineData("ctrl-c", "signal")]
    [InlineData("ctrl-x ctrl-z", "signal")]
    [InlineData("ctrl-d", "ends the shell")]
    [InlineData("s", "no longer type")]
    [InlineData("ctrl-m", "Enter")]
    [InlineData("ctrl-shift-s", "not a key")]
    public void A_key_that_could_not_work_is_refused_with_the_reason(string key, string reason) =>
        home.Snip("setup", "bash", "--find-key", key).Failed(2, reason);

    [Fact]
    public void Bash_4_2_reaches_a_long_key_through_a_short_one()
    {
        // No bash that old is at hand, so the script is given that version's number.
        const string Old = @"s/BASH_VERSINFO\[0\] == 4 && BASH_VERSINFO\[1\] < 3/1/";
        using var terminal = new Tmux(home, "bash", $"eval \"$(snip setup bash --find-key f2 | sed '{Old}')\"");
        terminal.Press("F2").See("Serve").Press("C-c").SeePrompt("").Enter("bind -s").See(@"\C-^\C-^");
    }

    [Fact]
    public void Fish_4_gets_its_keys_by_name()
    {
        var script = home.Snip("setup", "fish", "--find-key", "f2", "--add-key", "alt-s ,").Succeeded();
        Assert.Contains("'f2' '__snip_widget find'", script);
        Assert.Contains("'alt-s,comma' '__snip_widget save'", script);
    }

    [Fact]
    public void Zsh_loads_under_every_option()
    {
        // Left out are those that stop all commands, print them, or can only be set at the start.
        const string Script = """
            script=$(snip setup zsh)
            for option value in ${(kv)options}; do
              [[ $option == (exec|xtrace|verbose|restricted|sourcetrace) ]] && continue
              [[ $option == (onecmd|singlecommand|shinstdin|stdin|interactive|monitor) ]] && continue
              [[ $option == (zle|privileged|login) ]] && continue
              [[ $value == on ]] && option=no$option
              (
                setopt "$option"
                eval "$script"
                emulate -R zsh
                [[ $(bindkey '^X^R') == *snip-find && $+functions[snip] == 1 ]] && print loaded || print "$option"
              ) 2>&1
            done
            """;
        home.Variables["TERM"] = "xterm";
        var lines = home.Run(["zsh", "-fic", Script]).Out.TrimEnd().Split('\n');
        Assert.All(lines, line => Assert.Equal("loaded", line));
        Assert.True(lines.Length > 150);
    }

    [Fact]
    public void Zsh_completes_though_compinit_comes_after_the_first_prompt()
    {
        using var terminal = new Tmux(home, "zsh");
        terminal.Enter("true").Enter("autoload compinit; compinit -uD; echo ready$?").See("ready0").SeePrompt("");
        terminal.Type("snip cod").Press("Tab").SeePrompt("snip codecs");
    }
}
