using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Steps;

/// <summary>Finding the user's editor, and starting it at a line.</summary>
internal static class EditorProgram
{
    private static readonly string[] Fallbacks = ["editor", "nano", "vim", "nvim", "vi", "micro", "emacs"];
    private static readonly string[] KnowPlusLine =
    [
        "vi",
        "vim",
        "nvim",
        "view",
        "gvim",
        "mvim",
        "nvi",
        "nano",
        "pico",
        "emacs",
        "emacsclient",
        "micro",
        "kak",
        "joe",
        "mg",
        "ne",
        "mcedit",
        "gedit",
        "vis",
    ];

    /// <returns>The editor's exit status.</returns>
    public static int Open(Invocation call, string path, int line)
    {
        call.Screen.Close();
        var chosen = ConfiguredEditor(call) ?? Places.Variable("VISUAL") ?? Places.Variable("EDITOR");
        if (string.IsNullOrWhiteSpace(chosen))
        {
            chosen = !call.Screen.IsAvailable
                ? throw new UsageException("there is no terminal for an editor; set $EDITOR to one that needs none")
                : Fallbacks.Select(ChildProcess.Find).OfType<string>().Select(Files.RealPath).FirstOrDefault()
                    ?? throw new SnipException("no editor is installed; install one, and set $EDITOR");
        }

        // The setting is a path, or else shell words as git takes them.
        var isPath = Files.IsProgram(chosen) && chosen.Contains('/');
        var program = Path.GetFileName(isPath ? chosen : CommandLines.Split(chosen)[0]).Split('.')[0];
        string[] arguments =
            line <= 0 ? [path]
            : KnowPlusLine.Contains(program) ? [$"+{line}", path]
            : program is "code" or "codium" or "cursor" ? ["--goto", $"{path}:{line}"]
            : program is "subl" or "zed" or "hx" ? [$"{path}:{line}"]
            : [path];
        var terminal = call.Screen.Terminal;
        return ChildProcess
            .Start(
                isPath
                    ? [chosen, .. arguments]
                    : ["/bin/sh", "-c", $"trap : INT QUIT; {chosen} \"$@\"", "sh", .. arguments],
                [terminal, terminal ?? Descriptor.Error, terminal],
                detached: false
            )
            .WaitInForeground();
    }

    // A broken config must not keep the user from the editor that mends it.
    private static string? ConfiguredEditor(Invocation call)
    {
        try
        {
            return ConfigReader.Read(call.Places).Editor;
        }
        catch (SnipException)
        {
            return null;
        }
    }
}
