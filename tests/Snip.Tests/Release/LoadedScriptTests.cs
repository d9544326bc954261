namespace Snip.Tests.Release;

/// <summary>A shell left open during the upgrade has the released script, and calls today's program.</summary>
public sealed class LoadedScriptTests : IDisposable
{
    private readonly RecordedMachine machine = new("git");

    public static TheoryData<string> Shells => ["bash", "zsh", "fish"];

    public void Dispose() => machine.Dispose();

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_find_key_fills_a_snippet_into_the_line(string shell)
    {
        using var terminal = Open(shell);
        terminal.Type("true é; Move").Find().See("Move there").Press("Enter").See("> dir").Enter("a b");
        terminal.SeePrompt("true é; cd 'a b'; export MARK=kept");
        terminal.Find().Press("Escape").SeePrompt("true é; cd 'a b'; export MARK=kept");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_add_key_saves_the_line_or_else_the_previous_command(string shell)
    {
        using var terminal = Open(shell);
        terminal.Type("uptime").Save().Enter("Typed line").SeeNo(Tmux.Footer).SeePrompt("uptime");
        terminal.Press("C-u").Enter("pwd > here").SeeFile("here", machine.Home.Folder + "\n").SeePrompt("");
        terminal.Save().Enter("Previous line").SeeNo(Tmux.Footer).SeePrompt("");

        Assert.Equal("uptime\n", machine.Run("snip list --exact Typed | cut -f6").Succeeded());
        Assert.Equal("pwd > here\n", machine.Run("snip list --exact Previous | cut -f6").Succeeded());
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Run_happens_in_the_shell_and_enters_its_history(string shell)
    {
        var status = shell == "fish" ? "$status" : "$?";
        using var terminal = Open(shell);
        terminal.Enter("snip run goto project").See("cd project; export MARK=kept").SeePrompt("");
        terminal.Enter($"snip run fail; echo {status} $MARK > here").SeeFile("project/here", "7 kept\n").SeePrompt("");
        terminal.Enter("history > past");
        terminal.Until(() => machine.Home.Read("project/past").Contains("cd project; export"), "has no such history");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Tab_completes_commands_flags_names_and_files(string shell)
    {
        machine.Home.Write("some-file", "");
        (string Typed, string Completed)[] cases =
        [
            ("snip imp", "snip import"),
            ("snip list --rev", "snip list --reverse"),
            ("snip run got", "snip run goto"),
            ("snip import some-f", "snip import some-file"),
        ];
        using var terminal = Open(shell);
        foreach (var (typed, completed) in cases)
        {
            terminal.Type(typed).Press("Tab").SeePrompt(completed).Press("C-u").SeePrompt("");
        }
    }

    private Tmux Open(string shell)
    {
        var script = File.ReadAllText(Path.Combine(RecordedMachine.Folder, "Recorded", $"setup.{shell}"));
        machine.Home.Write("released-setup", script.Replace("/recorded/snip", "snip"));
        var completion = shell == "zsh" ? "autoload -U compinit; compinit -u\n" : "";
        return new Tmux(machine.Home, shell, $"{completion}source ~/released-setup");
    }
}
