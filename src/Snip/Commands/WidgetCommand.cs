using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Snippets;
using Snip.Core.Templates.Quoting;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

/// <summary>
/// What the two keys call. The shell sends four texts, each ended by a NUL: the line up to the cursor, the whole line, the previous
/// command, and a last one that is bash's prompt or, for the others, not empty if paste mode is on. If the line is to change, snip
/// answers in the same way with the new text before the cursor and after it.
/// </summary>
internal sealed partial class WidgetCommand : SnipCommand
{
    public override IReadOnlyList<Option> Options => [Shared.Shell];

    public override int MostWords => 1;

    public override int Run(Invocation call)
    {
        var input = Descriptor.Input.ReadUpTo(8 * Limits.CommandBytes);
        if (
            Encoding.UTF8.GetString(input).Split('\0') is not [var before, var line, var previous, var extra, ""]
            || call.Words is not ["find" or "save"]
        )
        {
            throw new UsageException("this is for the keys that `snip setup` binds");
        }

        // fish ends the first two with a newline of its own, and bash numbers its history.
        var shell = call.Shell;
        (before, line) =
            shell == ShellKind.Fish && before.EndsWith('\n') && line.EndsWith('\n')
                ? (before[..^1], line[..^1])
                : (before, line);
        previous = shell == ShellKind.Bash && previous.Length > 0 ? HistoryNumber().Replace(previous, "") : previous;
        call.Screen.Surroundings =
            shell == ShellKind.Bash
                ? new Surroundings(
                    OnPromptLine: extra.Length > 0,
                    Prompt: extra.Length > 0 ? new BashPrompt(extra, line) : null
                )
                : new Surroundings(OnPromptLine: true, PasteModeIsOn: extra.Length > 0);
        try
        {
            var used = call.Words[0] == "save" && string.IsNullOrWhiteSpace(line) ? previous : line;
            if (used.Contains('\uFFFD') && !System.Text.Unicode.Utf8.IsValid(input))
            {
                throw new SnipException("the line is not valid UTF-8, so snip would garble it; use a UTF-8 locale");
            }

            return call.Words[0] == "save"
                ? Save(call, used)
                : Find(call, line, Math.Min(before.Length, line.Length), shell);
        }
        catch (SnipException failure)
        {
            // Printed text would stay in the middle of the prompt.
            call.Screen.Stage.Run(Question.Notice(failure.Message));
            return 1;
        }
        finally
        {
            call.TakeWarnings();
        }
    }

    private static int Find(Invocation call, string line, int cursor, ShellKind shell)
    {
        var (start, end) = CommandLines.CommandAt(line, cursor, shell);
        var (entry, toCopy) = call.ChooseForUse(
            line[start..end].Replace("\\\n", "", StringComparison.Ordinal).ReplaceLineEndings(" "),
            "choose"
        );
        var text = call.Fill(entry, [], shell, alwaysAsk: true).Text;
        call.AfterUse(entry);
        call.Screen.Close();
        if (toCopy)
        {
            Clipboard.Copy(text);
            return 0;
        }

        call.Output.Write($"{line[..start]}{text}\0{line[end..]}\0");
        return 0;
    }

    private static int Save(Invocation call, string command)
    {
        var (snippet, _) = call.SaveThroughForm(
            new Draft(new Snippet(command), LibraryLayout.DefaultName, Literal: false)
        );
        call.MarkRecent(snippet);
        return 0;
    }

    [GeneratedRegex(@"\A *\d+[* ] ")]
    private static partial Regex HistoryNumber();
}
