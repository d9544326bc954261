using Snip.History;

namespace Snip.Tests.History;

/// <summary>A real shell writes the file, and its own listing says what the commands were.</summary>
public sealed class WrittenHistoryTests : IDisposable
{
    // Each ends with Enter. One that ends with `^C` is then abandoned.
    private static readonly string[] Typed =
    [
        "cat <<EOF >a^C",
        "echo between",
        "cat <<EOF >a\n- cmd: it's\n  when: one\n\n  when: two\nEOF",
        "echo $'it\\'s one'",
        "echo abandoned \\^C",
        "echo continued \\\nline",
        "echo \"open^C",
        "echo \"first\n\nthird\" 'a\nb'",
        "for a in 1 2\ndo\ncat <<'E' >a\n$a \\\nE\ndone",
        "echo it's^C",
        "echo piped |^C",
        "echo C:\\\\",
        "echo $(echo a\n)",
        "echo last",
    ];

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "")]
    [InlineData("bash", "shopt -s lithist")]
    [InlineData("bash", "HISTTIMEFORMAT='%F %T '")]
    [InlineData("bash", "HISTTIMEFORMAT='%c '; shopt -s lithist")]
    [InlineData("zsh", "")]
    [InlineData("zsh", "setopt extended_history")]
    public void A_file_and_a_listing_give_the_commands_that_the_shell_has(string shell, string options)
    {
        using var terminal = new Tmux(home, shell, $"HISTFILE=~/typed HISTSIZE=99 SAVEHIST=99 PS2='more '\n{options}");
        foreach (var typed in Typed)
        {
            terminal.Press("C-l").Until(() => terminal.Screen == "top\n»", "was never cleared");
            terminal.Enter(typed.Replace("^C", ""));
            if (typed.EndsWith("^C", StringComparison.Ordinal))
            {
                terminal.See("\nmore").Press("C-c");
            }

            terminal.SeePrompt("").Until(() => terminal.Screen != "top\n»", "never took the line");
        }

        terminal.Enter(
            shell == "bash"
                ? @"history -w; history >listing; HISTTIMEFORMAT=$'\x1e' history >marked; echo >done"
                : @"fc -W; for n in ${(kno)history}; printf '\x1e%s\n' $history[$n] >>marked; echo >done"
        );
        terminal.SeeFile("done", "\n");

        // After an entry comes a line end, and in bash the next one's number.
        var entries = home.Read("marked").Split('\x1e')[1..].Select(entry => entry[..entry.LastIndexOf('\n')]);
        string[] expected = [.. entries.Take(Typed.Length).Select(entry => entry.TrimEnd())];
        Assert.Equal("echo last", expected[^1]);
        Assert.Equal(expected, Read("typed"));
        if (shell == "bash")
        {
            Assert.Equal(expected, Read("listing"));
        }
    }

    [Fact]
    public void A_path_that_ends_a_line_in_PowerShell_is_not_continued()
    {
        using var terminal = new Tmux(home, "pwsh", rc: "");
        terminal.Enter(@"$a = echo C:\").Enter(@"$a = echo D:\").Enter(@"$a = echo E:\").Enter("if ($a) {").Enter("}");
        terminal.Enter("(Get-History).CommandLine -join '¦' >listed; '' >done").SeeFile("done", "\n");
        var read = Read(".local/share/powershell/PSReadLine/ConsoleHost_history.txt");
        Assert.Equal(home.Read("listed").TrimEnd().Split('¦'), read.SkipLast(1));
    }

    private IEnumerable<string> Read(string name) =>
        HistoryReader.Read(new HistorySource(home.At(name))).Take(Typed.Length).Select(command => command.TrimEnd());
}
