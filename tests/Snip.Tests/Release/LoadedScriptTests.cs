using Snip.Platform;

namespace Snip.Tests.Release;

/// <summary>A shell left open during the upgrade has a release's script, and calls today's program.</summary>
public sealed class LoadedScriptTests
{
    public static IEnumerable<object[]> Shells => ScriptsFor("bash", "zsh", "fish", "pwsh", "nu");

    // 1.0's scripts told the program nothing of the shell's history or completions.
    public static IEnumerable<object[]> LaterShells => Shells.Where(row => row[0] is not "1.0");

    public static IEnumerable<object[]> TmuxKeys => ScriptsFor("tmux");

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_find_key_fills_a_snippet_into_the_line(string version, string shell)
    {
        using var machine = new RecordedMachine(version, "git");
        using var terminal = Open(machine.Home, version, shell);
        terminal.Type("true é; Move").Find().See("Move there").Press("Enter").See("> dir").Enter("a b");
        terminal.SeePrompt("true é; cd 'a b'; export MARK=kept");
        terminal.Find().Press("Escape").SeePrompt("true é; cd 'a b'; export MARK=kept");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_add_key_saves_the_line_or_else_the_previous_command(string version, string shell)
    {
        var previous = $"printenv HOME {ShellProfile.Of(shell).Redirect} here";
        using var machine = new RecordedMachine(version, "git");
        using var terminal = Open(machine.Home, version, shell);
        terminal.Type("uptime").Save().Enter("Typed line").SeeNo(Tmux.Footer).SeePrompt("uptime");
        terminal.Press("C-u").Enter(previous).SeeFile("here", machine.Home.Folder + "\n").SeePrompt("");
        terminal.Save().Enter("Previous line").SeeNo(Tmux.Footer).SeePrompt("");

        Assert.Equal("uptime\n", machine.Run("snip list --exact Typed | cut -f6").Succeeded());
        Assert.Equal($"{previous}\n", machine.Run("snip list --exact Previous | cut -f6").Succeeded());
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Run_happens_in_the_shell_and_enters_its_history(string version, string shell)
    {
        var (setMark, report, history) = shell switch
        {
            "pwsh" => (
                "$MARK = 'kept'",
                "\"$LASTEXITCODE $MARK\" > here",
                "Copy-Item (Get-PSReadLineOption).HistorySavePath past"
            ),
            "nu" => (
                "$env.MARK = 'kept'",
                "$\"($env.LAST_EXIT_CODE) ($env.MARK)\\n\" o> here",
                "cp $nu.history-path past"
            ),
            "fish" => ("export MARK=kept", "echo $status $MARK > here", "history > past"),
            _ => ("export MARK=kept", "echo $? $MARK > here", "history > past"),
        };
        using var machine = new RecordedMachine(version, "git");
        machine.Home.Snip("add", $"cd <folder>; {setMark}", "--name", "mark").Succeeded();
        using var terminal = Open(machine.Home, version, shell);
        terminal.Enter("snip run mark project").See($"cd project; {setMark}").SeePrompt("");
        terminal.Enter("snip run fail").See("exit 7").SeePrompt("");
        terminal.Enter(report).SeeFile("project/here", "7 kept\n").SeePrompt("").Enter(history);
        terminal.Until(
            () => machine.Home.Read("project/past").Contains($"cd project; {setMark}"),
            "has no such history"
        );
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Tab_completes_commands_flags_names_and_files(string version, string shell)
    {
        using var machine = new RecordedMachine(version, "git");
        machine.Home.Write("some-file", "");
        (string Typed, string Completed)[] cases =
        [
            ("snip imp", "snip import"),
            ("snip list --rev", "snip list --reverse"),
            ("snip run got", "snip run goto"),
            ("snip import some-f", shell == "pwsh" ? "snip import ./some-file" : "snip import some-file"),
        ];
        using var terminal = Open(machine.Home, version, shell);
        foreach (var (typed, completed) in cases)
        {
            terminal.Type(typed).Press("Tab").SeePrompt(completed).Press("C-u").SeePrompt("");
        }
    }

    [Theory]
    [MemberData(nameof(LaterShells))]
    public void The_find_key_reaches_the_history_and_the_completions_of_the_shell(string version, string shell)
    {
        var typed = $"printenv HOME {ShellProfile.Of(shell).Redirect} wombat-burrow";
        var (completion, completed) = shell switch
        {
            "bash" => ("complete -W apple tool", "apple"),
            "zsh" => ("_tool() { compadd apple; }; compdef _tool tool", "apple"),
            "fish" => ("function tool; end; complete -c tool -f -a apple", "apple"),
            "nu" => ("def fruit [] { [apple] }; extern tool [name: string@fruit]", "apple"),

            // PowerShell's script offers no completions, so Tab finds a file.
            _ => ("", "apricot"),
        };
        using var machine = new RecordedMachine(version, "git");
        machine.Home.Write("apricot", "");
        machine.Home.Snip("add", "tool <fruit>", "--description", "Harvest").Succeeded();
        using var terminal = Open(machine.Home, version, shell, completion);
        terminal.Enter(typed).SeeFile("wombat-burrow", machine.Home.Folder + "\n").SeePrompt("");
        terminal.Type("wombat").Find().See($"> {typed}").Press("Enter").SeePrompt(typed).Press("C-u").SeePrompt("");
        terminal.Type("Harvest").Find().Press("Enter").See("> fruit").Type("ap").Press("Tab").See($"tool {completed}");
    }

    [Theory]
    [MemberData(nameof(TmuxKeys))]
    public void The_tmux_key_types_a_snippet_into_the_pane(string version, string script)
    {
        using var machine = new RecordedMachine(version, "git");
        machine.Home.Write(".tmux.conf", Script(machine.Home, version, script));
        using var terminal = new Tmux(machine.Home, "bash", rc: "");
        try
        {
            terminal.Enter("tmux -u -S inner new 'echo ready$?; exec cat > typed'").See("ready0");
            terminal.Press("C-b", "S").See("esc cancel").Enter("Move").See("> dir").Enter("a b");
            terminal.SeeNo(Tmux.Footer).See("MARK=kept").Enter(" # mine");
            terminal.SeeFile("typed", "cd 'a b'; export MARK=kept # mine\n");
        }
        finally
        {
            new CapturedRun("tmux", "-S", machine.Home.At("inner"), "kill-server").Run();
        }
    }

    // An earlier release had fewer shells.
    private static IEnumerable<object[]> ScriptsFor(params string[] shells) =>
        from version in Releases.Versions
        from shell in shells
        where File.Exists(Releases.Recorded(version, $"setup.{shell}"))
        select new object[] { version, shell };

    // The script calls the program by a path that needed no quotes, as the checkout's might.
    private static string Script(Home home, string version, string shell)
    {
        var program = File.CreateSymbolicLink(home.At("upgraded"), Checkout.Program).FullName;
        return File.ReadAllText(Releases.Recorded(version, $"setup.{shell}")).Replace("/recorded/snip", program);
    }

    private static Tmux Open(Home home, string version, string shell, string definitions = "")
    {
        home.Write("released-setup", Script(home, version, shell));
        var load = shell switch
        {
            "zsh" => "autoload -U compinit; compinit -u\nsource ~/released-setup",
            "pwsh" => "Get-Content -Raw ~/released-setup | Invoke-Expression",
            _ => "source ~/released-setup",
        };
        return new Tmux(home, shell, $"{load}\n{definitions}");
    }
}
