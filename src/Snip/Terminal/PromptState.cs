namespace Snip.Terminal;

/// <summary>The terminal's state before the first screen opens, which is restored after the last.</summary>
/// <param name="OnPromptLine">The cursor is on the shell's prompt, so drawing starts a row lower.</param>
/// <param name="Prompt">A prompt line to put back first, where the shell has cleared it.</param>
/// <param name="PasteModeIsOn">The shell has bracketed paste on, and expects it to stay so.</param>
internal sealed record PromptState(bool OnPromptLine = false, BashPrompt? Prompt = null, bool PasteModeIsOn = false)
{
    /// <summary>Whether snip can put a note above the prompt. Otherwise only the shell knows where that is.</summary>
    public bool KnowsPromptHeight => Prompt is not null || !OnPromptLine;
}
