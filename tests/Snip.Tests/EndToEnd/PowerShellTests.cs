using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.EndToEnd;

/// <summary>What PowerShell does its own way. It is slow to start, so each test tries several things.</summary>
public sealed class PowerShellTests : IDisposable
{
    private const string Strict = "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Tab_completes_and_run_lasts_and_enters_the_history_unless_it_holds_a_secret()
    {
        Directory.CreateDirectory(home.At("a b"));
        home.Add(new Snippet("cd <dir>; $mark = 'kept'") { Name = "go there" });
        home.Add(new Snippet("sh -c 'exit 7' <token>") { Name = "hush" });
        using var terminal = new Tmux(home, "pwsh", $"{Strict}\n{Tmux.Setup("pwsh")}");
        terminal.Type("snip ru\t").SeePrompt("snip run").Type(" go\t").SeePrompt("snip run 'go there'");
        terminal.Enter(" 'a b'").See("cd 'a b'").SeePrompt("").Enter("$mark > here").SeeFile("a b/here", "kept\n");
        terminal.Enter("snip run hush; $LASTEXITCODE > here").See("> token").Enter("hunter2");
        terminal.SeeFile("a b/here", "7\n").SeePrompt("");

        Assert.Contains("cd 'a b'", home.Read(".local/share/powershell/PSReadLine/ConsoleHost_history.txt"));
        Assert.Equal(1, home.Run(["grep", "-r", "hunter2", ".local"]).Status);
        terminal.Type("here").Find().See("$mark > here", "history");
    }

    [Fact]
    public void Several_lines_are_recalled_and_saved_exactly_on_the_last_row_in_any_encoding()
    {
        const string Command = "echo 'é ’’ 日本 😀' `\n  @'\n\n# $x\t\"\n'@ > out";
        home.Add(new Snippet(Command) { Description = "Galore" });
        var rc = "$OutputEncoding = [Text.Encoding]::ASCII; Set-PSReadLineOption -EditMode Windows\n";
        using var terminal = new Tmux(home, "pwsh", rc + Tmux.Setup("pwsh"));
        terminal.Enter("1..50").See("50").SeePrompt("").Find().Enter("galore").SeeNo(Tmux.Footer).See("> out");
        terminal.Save().Press("Tab", "Tab", "Tab", "Tab").Enter("again").SeeNo(Tmux.Footer).See("50\nSaved to again");
        Assert.Equal(Command, Assert.Single(home.List("-c", "again")).GetProperty("command").GetString());

        terminal.Press("Enter").SeeFile("out", "é ’ 日本 😀\n\n# $x\t\"\n");
        var history = home.At(".local/share/powershell/PSReadLine/ConsoleHost_history.txt");
        Assert.Equal(Command, Dialects.Pwsh.History.Read(File.ReadAllBytes(history)).Last().Command);
    }

    [Fact]
    public void The_function_passes_text_on_as_it_is_and_a_new_shell_gives_its_status()
    {
        home.Write("a.txt", "");
        home.Add(new Snippet("sh -c <code>") { Name = "sh" });
        var script = $"""
            {Strict}; {Tmux.Setup("pwsh")}
            snip fill -e 'echo <a> <b> <c>' '*.txt' 007 'say "é"'
            'ls é' | snip add -d Piped -t a,b | Out-Null
            """;
        Assert.Equal("echo '*.txt' \"007\" 'say \"é\"'\n", home.Run(["pwsh", "-Command", script]).Succeeded());
        Assert.Equal("ls é", home.Commands[^1]);
        Assert.Equal(7, home.Snip("run", "sh", "exit 7", "--shell", "pwsh").Status);
    }
}
