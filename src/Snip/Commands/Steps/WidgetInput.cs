using System.Text;
using System.Text.RegularExpressions;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Templates.Quoting;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <summary>
/// What a shell sends when a key is pressed. It is four texts, each ended by a NUL: the line up to the cursor, the
/// whole line, the previous command, and bash's prompt or, for the others, anything at all if paste mode is on.
/// </summary>
internal sealed partial record WidgetInput(string Line, int Cursor, string PreviousCommand, PromptState PromptState)
{
    private bool IsValidUtf8 { get; init; }

    /// <summary>Null if stdin has something else.</summary>
    public static WidgetInput? Read(ShellKind shell)
    {
        var bytes = Descriptor.Input.ReadUpTo(8 * Limits.CommandBytes);
        if (Encoding.UTF8.GetString(bytes).Split('\0') is not [var before, var line, var previous, var extra, ""])
        {
            return null;
        }

        // fish ends the first two with a newline of its own.
        if (shell == ShellKind.Fish && before.EndsWith('\n') && line.EndsWith('\n'))
        {
            before = before[..^1];
            line = line[..^1];
        }

        var state = new PromptState(OnPromptLine: true, PasteModeIsOn: extra.Length > 0);
        if (shell == ShellKind.Bash)
        {
            previous = previous.Length > 0 ? HistoryNumber().Replace(previous, "") : previous;
            state = extra.Length > 0 ? new PromptState(OnPromptLine: true, new BashPrompt(extra, line)) : new();
        }

        return new WidgetInput(line, Math.Min(before.Length, line.Length), previous, state)
        {
            IsValidUtf8 = System.Text.Unicode.Utf8.IsValid(bytes),
        };
    }

    /// <summary>Throws if this text of the input has lost bytes that were not UTF-8.</summary>
    public void CheckEncoding(string text)
    {
        if (!IsValidUtf8 && text.Contains('\uFFFD'))
        {
            throw new SnipException("the line is not valid UTF-8, so snip would garble it; use a UTF-8 locale");
        }
    }

    [GeneratedRegex(@"\A *\d+[* ] ")]
    private static partial Regex HistoryNumber();
}
