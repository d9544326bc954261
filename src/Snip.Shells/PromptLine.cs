namespace Snip.Shells;

/// <summary>The shell's line and the terminal's state at the moment that one of snip's keys is pressed.</summary>
public sealed record PromptLine(string Text, int Cursor, string PreviousCommand)
{
    /// <summary>The terminal's cursor is still on the prompt's line.</summary>
    public bool OnPromptLine { get; init; }

    public bool PasteModeIsOn { get; init; }

    /// <summary>The prompt, if the shell has erased it and snip must draw it again.</summary>
    public string? ErasedPrompt { get; init; }
}
