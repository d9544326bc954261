using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Commands.Steps;

/// <summary>Editing a draft in the user's editor. Typed text is never thrown away: it is saved, or its file is named.</summary>
internal static class Editor
{
    private const string Banner = "# snip: ";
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

    /// <summary>Opens the text, and opens it again at the line for as long as <paramref name="save"/> finds a fault and the user changes something.</summary>
    /// <param name="save">Takes the edited bytes and the draft's path. A <see cref="FileFaultException"/> for that path is a mistake to mend.</param>
    /// <returns>False if the text came back unchanged.</returns>
    public static bool Edit(this Invocation call, string name, byte[] original, int line, Action<byte[], string> save)
    {
        var draft = Path.Combine(call.Places.State, "drafts", $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}-{name}");
        for (var (shown, banner) = (original, (string?)null); ;)
        {
            var (bytes, bannerLines) = WithBanner(shown, banner, draft);
            AtomicFile.Write(draft, bytes);
            var status = Open(call, draft, line + bannerLines);
            var edited = WithoutBanner(Files.Read(draft), draft);
            if (FileChange.Same(edited, original))
            {
                File.Delete(draft);
                return status == 0
                    ? false
                    : throw new SnipException(
                        status is 126 or 127
                            ? "the editor cannot be started; set $EDITOR, or `editor` in the config"
                            : $"the editor exited with status {status}; nothing was changed"
                    );
            }

            try
            {
                AtomicFile.Write(draft, edited);
                save(
                    status == 0 ? edited : throw new SnipException($"the editor exited with status {status}, so nothing was saved"),
                    draft
                );
                File.Delete(draft);
                return true;
            }
            catch (FileFaultException mistake) when (mistake.Path == draft && !FileChange.Same(edited, shown))
            {
                (shown, line, banner) = (edited, mistake.Line, mistake.Reason);
            }
            catch (SnipException failure)
            {
                var cause =
                    failure is FileFaultException fault && fault.Path == draft ? $"line {fault.Line}: {fault.Reason}" : failure.Message;
                throw new SnipException($"{cause}{(cause.EndsWith('?') ? "" : ".")} Your text is kept in {draft}", failure);
            }
        }
    }

    /// <summary>A program as a setting names it, where `~` is the home folder.</summary>
    public static string ExpandProgram(this Invocation call, string word) =>
        word.StartsWith("~/", StringComparison.Ordinal) ? call.Places.Expand(word) : word;

    private static int Open(Invocation call, string path, int line)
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
                isPath ? [chosen, .. arguments] : ["/bin/sh", "-c", $"trap : INT QUIT; {chosen} \"$@\"", "sh", .. arguments],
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

    private static (byte[] Bytes, int Lines) WithBanner(byte[] bytes, string? reason, string path) =>
        reason is null || Decode(bytes, path) is not { } file
            ? (bytes, 0)
            : (
                (
                    file with
                    {
                        Text =
                            $"{Banner}{ControlSymbols.Show(reason)}{file.NewLine}{Banner}mend it, or quit without a change to give up{file.NewLine}{file.Text}",
                    }
                )
                    .Storable()
                    .ToBytes(),
                2
            );

    private static byte[] WithoutBanner(byte[] bytes, string path)
    {
        if (Decode(bytes, path) is not { } file || !file.Text.StartsWith(Banner, StringComparison.Ordinal))
        {
            return bytes;
        }

        var (layout, start) = (new YamlLayout(file.Text), 0);
        for (var lines = 0; lines < 2 && file.Text.AsSpan(start).StartsWith(Banner); lines++)
        {
            start = layout.NextLine(start);
        }

        return (file with { Text = file.Text[start..] }).ToBytes();
    }

    private static TextFile? Decode(byte[] bytes, string path)
    {
        try
        {
            return TextFile.Decode(bytes, path);
        }
        catch (FileFaultException)
        {
            return null;
        }
    }
}
