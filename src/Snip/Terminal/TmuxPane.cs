using System.Text;
using Snip.Platform;

namespace Snip.Terminal;

/// <summary>The pane under a tmux popup.</summary>
/// <param name="Program">The name of what runs in it, such as `zsh` or `ssh`.</param>
internal sealed record TmuxPane(string Id, string Program)
{
    public static TmuxPane Current()
    {
        var facts = Tmux([], "display-message", "-p", "#{pane_id} #{pane_current_command}").TrimEnd('\n').Split(' ', 2);
        return new TmuxPane(facts[0], facts[^1]);
    }

    /// <summary>Pastes the text, marked as a paste if the program has asked for that.</summary>
    public void Paste(string text)
    {
        var buffer = $"snip-{Environment.ProcessId}";
        Tmux(Encoding.UTF8.GetBytes(text), "load-buffer", "-b", buffer, "-");
        Tmux([], "paste-buffer", "-d", "-p", "-b", buffer, "-t", Id);
    }

    private static string Tmux(byte[] input, params string[] arguments)
    {
        var run = new CapturedRun(["tmux", .. arguments]) { Input = input }.Run();
        if (!run.Succeeded)
        {
            throw new SnipException($"tmux {arguments[0]} failed: {run.Error.Trim()}");
        }

        return run.Text;
    }
}
