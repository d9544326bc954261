using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>`run`, Tab completion, selectors, the clipboard and the picker's other keys, on a terminal.</summary>
public sealed class ShellIntegrationTests : IDisposable
{
    private readonly Home home = new();

    public ShellIntegrationTests()
    {
        home.Add(
            new Snippet("cd <dir>; export MARK=kept")
            {
                Name = "goto",
                Description = "Move there",
                Tags = ["travel"],
            }
        );
        home.Add(new Snippet("echo <token> > out") { Name = "my secret", Description = "Hush" }, "work");
    }

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Run_happens_in_the_calling_shell_and_enters_its_history(string shell)
    {
        Directory.CreateDirectory(home.At("a b"));
        home.Add(new Snippet("sh -c 'exit 7'") { Name = "fail" });
        using var terminal = new Tmux(home, shell);
        terminal
            .Enter("snip run goto 'a b'")
            .See("cd 'a b'; export MARK=kept")
            .SeePrompt("")
            .Enter("echo $MARK > here")
            .SeeFile("a b/here", "kept\n");
        terminal.Enter($"snip run fail; echo {(shell == "fish" ? "$status" : "$?")} > here").SeeFile("a b/here", "7\n");
        terminal
            .Enter("snip run 'my secret'")
            .See("> token")
            .Type("hunter2")
            .See("•••••••")
            .Press("Enter")
            .SeeFile("a b/out", "hunter2\n")
            .SeePrompt("");
        Assert.DoesNotContain("hunter2", terminal.Screen);
        terminal
            .Enter("history > past")
            .Until(() => home.Read("a b/past").Contains("cd 'a b'; export MARK=kept"), "has no such history");
        Assert.Equal(1, home.Run(["grep", "-r", "hunter2", "a b/past", ".local"]).Status);
    }

    [Fact]
    public void A_command_that_is_run_owns_the_terminal_and_its_signals()
    {
        home.Add(
            new Snippet(
                "trap 'echo caught >> out; exit 3' INT; "
                    + "read -rsp 'Password:' p; echo \"$p\" > out; while :; do sleep 0.1; done"
            )
            {
                Name = "ask",
            }
        );
        using var terminal = new Tmux(home, "bash", "");
        terminal
            .Enter("snip run ask; echo $? >> out")
            .See("\nPassword:")
            .Enter("pw")
            .SeeFile("out", "pw\n")
            .Press("C-c")
            .SeeFile("out", "pw\ncaught\n3\n");
    }

    [Fact]
    public void Confirm_offers_run_copy_and_quit()
    {
        home.Add(new Snippet("echo ran >> out") { Name = "once" });
        using var terminal = new Tmux(home, "bash");
        terminal.Do("set", "-g", "set-clipboard", "on");
        terminal.Enter("snip run once --confirm").See("q quit").Press("q").SeePrompt("");
        terminal.Enter("snip run once --confirm").See("q quit").Press("c").See("clipboard").SeePrompt("");
        Assert.Equal("echo ran >> out", terminal.Command("show-buffer"));
        terminal.Enter("snip run once --confirm").See("q quit").Press("Enter").SeeFile("out", "ran\n");
    }

    [Theory]
    [InlineData("bash", "", "")]
    [InlineData("zsh", "autoload -U compinit; compinit -u", "")]
    [InlineData("zsh", "", "autoload -U compinit; compinit -u")]
    [InlineData("fish", "", "")]
    public void Tab_completes_commands_flags_names_tags_and_collections(string shell, string before, string after)
    {
        home.Write("some-file", "");
        using var terminal = new Tmux(home, shell, $"{before}\n{Tmux.Setup(shell)}\n{after}");
        (string Typed, string Completed)[] cases =
        [
            ("snip imp", "snip import"),
            ("snip list --rev", "snip list --reverse"),
            ("snip run go", "snip run goto"),
            ("snip edit my", @"snip edit my\ secret"),
            ("snip find -t tr", "snip find -t travel"),
            ("snip add -c wo", "snip add -c work"),
            ("snip import some-f", "snip import some-file"),
            ("snip run goto dir=some-f", "snip run goto dir=some-file"),
        ];
        foreach (var (typed, completed) in cases)
        {
            terminal.Type(typed).Press("Tab").SeePrompt(completed).Press("C-u").SeePrompt("");
        }

        terminal.Find();
    }

    [Theory]
    [InlineData("fzf --height 12", "bash")]
    [InlineData("fzf --height 12", "zsh")]
    [InlineData("fzf", "fish")]
    [InlineData("peco --prompt 'Which one>'", "zsh")]
    public void An_external_selector_replaces_the_list(string selector, string shell)
    {
        home.Configure($"selector: {selector}");
        home.Add(new Snippet("uptime") { Description = "How long", Output = "up 3 days" });
        using var terminal = new Tmux(home, shell);
        terminal
            .Type("How")
            .Press("C-x", "C-r")
            .See("How long")
            .SeeNo("Move there")
            .See(selector.StartsWith("fzf", StringComparison.Ordinal) ? "up 3 days" : "Which one>");
        terminal
            .Press("C-c")
            .SeePrompt("How")
            .Press("C-u")
            .Type("Move")
            .Press("C-x", "C-r")
            .See("Move there")
            .SeeNo("How long")
            .Press("Enter")
            .See("> dir")
            .Enter("x");
        terminal.SeePrompt("cd x; export MARK=kept");
    }

    [Fact]
    public void The_picker_copies_edits_and_deletes()
    {
        home.Install("xclip", "cat > ~/clipboard");
        home.Variables["EDITOR"] = "sed -i -e s/Move/Travel/";
        using var terminal = new Tmux(home, "zsh");
        terminal
            .Find()
            .Press("C-o")
            .See("Travel there")
            .Press("C-s")
            .See("> dir")
            .Enter("x")
            .SeeFile("clipboard", "cd x; export MARK=kept")
            .SeePrompt("");
        terminal
            .Find()
            .Type("hush")
            .Press("C-x")
            .See("Delete this snippet?")
            .Press("n", "C-x", "y")
            .See("Removed 'my secret'")
            .Press("Escape")
            .SeePrompt("");
        Assert.Single(home.Commands);
    }

    [Fact]
    public void Rm_and_history_import_choose_several_with_tab()
    {
        home.Write(
            ".bash_history",
            "the most used long command\nthe most used long command\n"
                + "another long command here\nthe last long command here\nls\n"
        );
        using var terminal = new Tmux(home, "zsh");
        terminal
            .Enter("snip rm")
            .See("tab mark")
            .Press("Tab", "Tab")
            .See("2 marked")
            .Press("Enter")
            .See("Removed 2 snippets");
        terminal
            .Enter("snip import --from history")
            .See("tab mark")
            .Press("Tab", "Down", "Tab", "Enter")
            .See("2 added");
        Assert.Equal(["the most used long command", "another long command here"], home.Commands);
    }

    [Fact]
    public void Add_on_a_terminal_takes_the_editor_and_asks_for_the_description()
    {
        home.Variables["EDITOR"] = home.Install("write", "printf 'one\\ntwo\\n' > \"$1\"");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip add -t x").See("Save a snippet").Enter("Two lines").See("Saved to main");
        Assert.Equal("one\ntwo", Assert.Single(home.List("-t", "x", "lines")).GetProperty("command").GetString());
    }
}
