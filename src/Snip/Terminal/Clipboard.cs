using System.Text;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Terminal;

internal static class Clipboard
{
    private const int ScreenPieceLength = 76;

    private static readonly string[][] Tools =
    [
        ["pbcopy"],
        ["wl-copy"],
        ["xclip", "-selection", "clipboard"],
        ["xsel", "--clipboard", "--input"],
        ["clip.exe"],
    ];

    /// <summary>Uses the first tool that works, else asks the terminal by OSC 52, which also works over ssh.</summary>
    /// <returns>What to tell the user.</returns>
    public static string Copy(string text)
    {
        if (Tools.Any(tool => Works(tool, text)))
        {
            return "Copied to the clipboard.";
        }

        // By default tmux drops a program's OSC 52, but sends its own with -w. Before version 3.2 it has only its
        // buffer.
        if (AppPaths.Variable("TMUX") is not null && Works(["tmux", "load-buffer", "-w", "-"], text))
        {
            return "Copied to tmux's buffer, and sent to the terminal's clipboard.";
        }

        if (AppPaths.Variable("TMUX") is not null && Works(["tmux", "load-buffer", "-"], text))
        {
            return "Copied to tmux's buffer.";
        }

        var terminal = TerminalDevice.Open()
            ?? throw new SnipException(
                "cannot copy: there is no terminal, and none of pbcopy, wl-copy, xclip, xsel and clip.exe works"
            );
        var request = $"\e]52;c;{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}\a";
        var isInScreen = AppPaths.Variable("STY") is not null;
        terminal.Descriptor.Write(Encoding.ASCII.GetBytes(isInScreen ? ThroughScreen(request) : request));
        return "Sent to the terminal's clipboard.";
    }

    // GNU screen passes on what is wrapped so, in short pieces.
    private static string ThroughScreen(string sequence) =>
        string.Concat(sequence.Chunk(ScreenPieceLength).Select(piece => $"\eP{new string(piece)}\e\\"));

    private static bool Works(string[] tool, string text) => ChildProcess.Find(tool[0]) is not null && Pipe(tool, text);

    // The tools leave a daemon behind to serve the selection, so they get no pipe of ours to hold open.
    private static bool Pipe(string[] tool, string text)
    {
        var (reader, writer) = Descriptor.Pipe();
        var nothing = Descriptor.Open("/dev/null", writable: true);
        var variables = new Dictionary<string, string?>();
        if (tool[0] == "pbcopy")
        {
            // In another locale pbcopy garbles all but ASCII.
            variables["LC_ALL"] = "en_US.UTF-8";
        }

        var child = ChildProcess.Start(tool, [reader, nothing, nothing], detached: true, variables);
        reader.Close();
        nothing?.Close();

        // clip.exe reads bytes in the console's code page unless they are UTF-16.
        var encoding = tool[0] == "clip.exe" && !Ascii.IsValid(text) ? Encoding.Unicode : Encoding.UTF8;
        writer.WriteAndClose(encoding.GetBytes(text));
        return child.Wait() == 0;
    }
}
