using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The keys at unusual prompts, in unusual places.</summary>
public sealed class PromptTests : IDisposable
{
    private const string Wide =
        "WIDE-------------------------------------------------------------------------------END";

    private readonly Home home = new();

    public PromptTests() => home.Add(new Snippet("uname -a") { Description = "System" });

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", $"PS1='{Wide}\\ntop\\n» '")]
    [InlineData("nu", "")]
    [InlineData("nu", $"$env.PROMPT_COMMAND = {{|| $\"(ansi red){Wide}(ansi reset)\\ntop\\n\" }}")]
    [InlineData("pwsh", "function prompt { Write-Host top; Write-Host -NoNewline '»'; ' ' }")]
    [InlineData("pwsh", $"function prompt {{ \"{Wide}`ntop`n» \" }}")]
    public void One_prompt_stays_whether_or_not_the_picker_scrolls_the_screen(string shell, string prompt)
    {
        using var terminal = new Tmux(home, shell, $"{prompt}\n{Tmux.Setup(shell)}");
        var drawn = terminal.Screen;
        terminal.Find().Press("Escape").SeePrompt("").Type("x").SeePrompt("x");
        Assert.Equal($"{drawn} x", terminal.Screen);

        terminal.Press("C-u").Enter("env seq 1 50").See("50\n").SeePrompt("");
        terminal.Type("system").Find().Press("Enter").SeePrompt("uname -a");
        Assert.EndsWith($"\n49\n50\n{drawn} uname -a", terminal.Screen);

        terminal.Type(" -r").Save().Enter("Release").See("Saved to").SeePrompt("uname -a -r");
        var above = terminal.Screen[..^$"\n{drawn} uname -a -r".Length].Split('\n');
        Assert.EndsWith($"\n{drawn} uname -a -r", terminal.Screen);
        Assert.Equal("50", above[^2]);
        Assert.StartsWith("Saved to", above[^1]);
    }

    // Nushell starts no program at all there.
    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("pwsh")]
    public void The_keys_work_in_a_deleted_folder(string shell)
    {
        Directory.CreateDirectory(home.At("gone"));
        using var terminal = new Tmux(home, shell);
        terminal.Enter("cd gone; touch ../there").Until(() => File.Exists(home.At("there")), "never moved");
        terminal.SeePrompt("").Type("system").SeePrompt("system");
        Directory.Delete(home.At("gone"));
        terminal.Find().Press("Enter").See("» uname -a").Type(" -r").Save().Enter("Release").See("Saved to");
    }

    [Theory]
    [InlineData("readonly HISTTIMEFORMAT='%F %T '")]
    [InlineData("readonly HISTTIMEFORMAT='%s ' before=1 after=2 previous=3 prompt=4; set -euo posix")]
    public void Bash_saves_the_previous_command_whatever_is_read_only(string rc)
    {
        using var terminal = new Tmux(home, "bash", $"{rc}\n{Tmux.Setup("bash")}");
        terminal.Enter("echo 12  é > out").SeeFile("out", "12 é\n").SeePrompt("");
        terminal.Save().Enter("Previous").See("Saved to");
        Assert.Equal("echo 12  é > out", home.Commands[^1]);
        Assert.DoesNotContain("readonly", terminal.Screen);
    }
}
