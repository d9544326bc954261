using System.Text;
using Snip.Platform;
using Snip.Shells;
using Snip.Terminal;

namespace Snip.Steps.Setup;

/// <summary>What a shell sends on stdin when a key is pressed.</summary>
internal sealed record WidgetInput(string Line, int Cursor, string PreviousCommand, PromptState PromptState)
{
    private bool IsValidUtf8 { get; init; }

    /// <summary>Null if stdin has something else.</summary>
    public static WidgetInput? Read(InteractiveDialect shell)
    {
        var bytes = Descriptor.Input.ReadUpTo(8 * Limits.CommandBytes);
        if (shell.ReadWidgetInput(Encoding.UTF8.GetString(bytes)) is not { } line)
        {
            return null;
        }

        var prompt = line.ErasedPrompt is { } erased ? new BashPrompt(erased, line.Text) : null;
        var state = new PromptState(line.OnPromptLine, prompt, line.PasteModeIsOn);
        return new WidgetInput(line.Text, line.Cursor, line.PreviousCommand, state)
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
}
