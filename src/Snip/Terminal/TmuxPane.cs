using System.Text;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Terminal;

/// <summary>A pane under a tmux popup.</summary>
/// <param name="Program">The name of what runs in it, such as `zsh` or `ssh`.</param>
internal sealed record TmuxPane(string Id, string Program)
{
    // Where tmux itself would send a key.
    private const string Active = "#{pane_active}";
    private const string Synchronized = "#{&&:#{pane_synchronized},#{||:#{pane_active},#{?window_zoomed_flag,0,1}}}";

    /// <summary>The panes that typing reaches: the active one, and those that are synchronized with it.</summary>
    public static List<TmuxPane> Receiving()
    {
        // tmux would go by TMUX_PANE, which in a popup can only be inherited from an outer tmux.
        // TMUX ends with the number of the popup's own session.
        var window = $"${AppPaths.Variable("TMUX")?.Split(',')[^1]}:";
        var isSynchronized = Tmux([], "display-message", "-p", "-t", window, "#{pane_synchronized}") == "1\n";
        var filter = isSynchronized ? Synchronized : Active;
        var listing = Tmux([], "list-panes", "-t", window, "-f", filter, "-F", "#{pane_id} #{pane_current_command}");
        var rows = listing.TrimEnd('\n').Split('\n').Select(row => row.Split(' ', 2));
        return [.. rows.Select(facts => new TmuxPane(facts[0], facts[^1]))];
    }

    /// <summary>Pastes the text, marked as a paste if the program has asked for that.</summary>
    public void Paste(string text)
    {
        var buffer = $"snip-{Environment.ProcessId}";
        Tmux(Encoding.UTF8.GetBytes(text), "load-buffer", "-b", buffer, "-");

        // In copy mode, or any other, tmux would not mark the paste, and a shell would run its lines.
        Tmux([], "copy-mode", "-q", "-t", Id, ";", "paste-buffer", "-d", "-p", "-b", buffer, "-t", Id);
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
