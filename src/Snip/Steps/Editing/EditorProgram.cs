using Snip.Core.Settings;
using Snip.Platform;
using Snip.Shells.Reading;
using Snip.Terminal;

namespace Snip.Steps.Editing;

/// <summary>Finds the user's editor, and starts it at a line.</summary>
internal sealed class EditorProgram(AppPaths paths, ScreenAccess screen)
{
    private static readonly string[] Fallbacks = ["editor", "nano", "vim", "nvim", "vi", "micro", "emacs"];

    private static readonly string[] KnowPlusLine =
        "vi vim nvim view gvim mvim nvi nano pico emacs emacsclient micro kak joe mg ne mcedit gedit vis".Split(' ');

    /// <param name="line">0 for no particular line.</param>
    /// <returns>The editor's exit status.</returns>
    public int Open(string path, int line)
    {
        var editor = Choose();

        // The setting is a path, or else shell words as git takes them.
        var isPath = Files.IsProgram(editor) && editor.Contains('/');
        var words = isPath ? [editor] : ShellLine.Values(editor);
        var program = Path.GetFileName(words[0]).Split('.')[0];
        string[] start = isPath ? [editor] : ["/bin/sh", "-c", $"trap : INT QUIT; {editor} \"$@\"", "sh"];

        var terminal = screen.Terminal;
        string[] command = [.. start, .. WaitFlag(program, words), .. Arguments(program, path, line)];
        var waitForEnd = screen.StartProgram(command, [terminal, terminal ?? Descriptor.Error, terminal]);
        return waitForEnd();
    }

    // Without it these open a window and return at once, before anything has been edited.
    private static string[] WaitFlag(string program, List<string> words)
    {
        string[] spellings = program switch
        {
            "code"
            or "code-insiders"
            or "codium"
            or "cursor"
            or "windsurf"
            or "subl"
            or "zed"
            or "zeditor"
            or "atom"
            or "pulsar"
            or "mate"
            or "bbedit"
            or "gedit"
            or "xed"
            or "idea"
            or "pycharm"
            or "rider"
            or "webstorm"
            or "goland" => ["--wait", "-w"],
            "gvim" or "mvim" => ["-f", "--nofork"],
            "kate" => ["--block", "-b"],
            _ => [],
        };
        return spellings.Length == 0 || words.Exists(spellings.Contains) ? [] : [spellings[0]];
    }

    private static string[] Arguments(string program, string path, int line)
    {
        if (line <= 0)
        {
            return [path];
        }

        return program switch
        {
            "code" or "codium" or "cursor" => ["--goto", $"{path}:{line}"],
            "subl" or "zed" or "hx" => [$"{path}:{line}"],
            _ when KnowPlusLine.Contains(program) => [$"+{line}", path],
            _ => [path],
        };
    }

    private string Choose()
    {
        var chosen = Configured() ?? AppPaths.Variable("VISUAL") ?? AppPaths.Variable("EDITOR");
        if (!string.IsNullOrWhiteSpace(chosen))
        {
            return chosen;
        }

        if (!screen.IsAvailable)
        {
            throw new UsageException("there is no terminal for an editor; set $EDITOR to one that needs none");
        }

        var installed = Fallbacks.Select(ChildProcess.Find).OfType<string>().FirstOrDefault()
            ?? throw new SnipException("no editor is installed; install one, and set $EDITOR");
        return Files.RealPath(installed);
    }

    // A broken config must not keep the user from the editor that mends it.
    private string? Configured()
    {
        try
        {
            return ConfigReader.Read(paths).Editor;
        }
        catch (SnipException)
        {
            return null;
        }
    }
}
