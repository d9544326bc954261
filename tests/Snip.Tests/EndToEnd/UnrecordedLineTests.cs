using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>What a shell keeps out of its history file stays out of snip's rows, and out of that file.</summary>
public sealed class UnrecordedLineTests : IDisposable
{
    private const string ZshFile = "HISTFILE=~/.zsh_history; SAVEHIST=100; HISTSIZE=100; ";
    private const string AtExit = "Set-PSReadLineOption -HistorySaveStyle SaveAtExit";
    private const string Handler = "Set-PSReadLineOption -AddToHistoryHandler ";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "HISTIGNORE='*hidden*'")]
    [InlineData("bash", "HISTIGNORE='*hidden*'; readonly HISTTIMEFORMAT='%F %T '")]
    [InlineData("zsh", "HISTORY_IGNORE='(ls|*hidden*)'")]
    [InlineData("zsh", "setopt extended_glob ksh_arrays; HISTORY_IGNORE='(#i)*HIDDEN*'")]
    [InlineData("zsh", "setopt hist_ignore_space; alias -g hidden=' hidden'; alias touch=' touch'", "/bin/touch")]
    [InlineData("zsh", "zshaddhistory() { [[ $1 != *hidden* ]] }")]
    [InlineData("zsh", ZshFile + "bar() { [[ $1 != *hidden* ]] || return 2 }; zshaddhistory_functions=(bar)")]
    [InlineData("pwsh", $"{AtExit}; {Handler}{{ if ($args[0] -match 'hidden') {{ 'MemoryOnly' }} else {{ $true }} }}")]
    public void The_picker_has_this_shells_commands_but_for_those(string shell, string rc, string touch = "touch")
    {
        using var terminal = new Tmux(home, shell, $"{rc}\n{Tmux.Setup(shell)}");
        terminal.Enter($"{touch} wombat-shown").Until(() => File.Exists(home.At("wombat-shown")), "never ran it");
        terminal.SeePrompt("").Enter("touch wombat-hidden").Until(() => File.Exists(home.At("wombat-hidden")), "idled");
        terminal.SeePrompt("").Type("wombat").Find().See($"> {touch} wombat-shown");
        Assert.DoesNotContain("hidden", terminal.Screen.Split("? wombat")[1]);

        terminal.Press("Escape").SeePrompt("wombat").Press("C-u").Enter("snip list --history wombat > listed");
        terminal.Until(() => home.Read("listed").Contains("wombat-shown"), "never listed it");
        Assert.DoesNotContain("hidden", home.Read("listed"));
    }

    [Theory]
    [InlineData("bash", "HISTCONTROL=ignoreboth", "history > past")]
    [InlineData("zsh", "setopt hist_ignore_space", "fc -l 1 > past")]
    [InlineData("zsh", "HISTORY_IGNORE='*run*hidden*'", "fc -l 1 > past")]
    [InlineData("zsh", "zshaddhistory() { [[ $1 != ' '* ]] || return 2 }", "fc -l 1 > past")]
    [InlineData("fish", "", "history > past")]
    [InlineData("nu", "", "cp $nu.history-path past")]
    [InlineData("pwsh", Handler + "{ $args[0][0] -ne ' ' }", "cp (Get-PSReadLineOption).HistorySavePath past")]
    public void Run_records_its_command_only_if_its_own_line_is_recorded(string shell, string rc, string list)
    {
        home.Add(new Snippet("touch <file>") { Name = "make" });
        using var terminal = new Tmux(home, shell, $"{rc}\n{Tmux.Setup(shell)}");
        foreach (var line in (string[])["snip run make first", " snip run make hidden", "snip run make last"])
        {
            terminal.Enter(line).Until(() => File.Exists(home.At(line.Split(' ')[^1])), "never ran it").SeePrompt("");
        }

        terminal.Enter(list).Until(() => home.Read("past").Contains("touch last"), "has no such history");
        Assert.Contains("touch first", home.Read("past"));
        Assert.DoesNotContain("touch hidden", home.Read("past"));
    }
}
