using Snip.Shells.Completing;

namespace Snip.Shells;

/// <summary>A shell that has a setup script, shell/NAME.sbn. These members are snip's side of that script.</summary>
public abstract class InteractiveDialect : ShellDialect
{
    public abstract HistoryFormat History { get; }

    /// <summary>How `snip run` gives a command to the script's `snip` function.</summary>
    public virtual IHandBack HandBack => new DescriptorHandBack();

    /// <summary>How the form asks for this shell's completions; null if it has only paths.</summary>
    internal virtual ShellCompleter? Completer => null;

    public virtual string DefaultFindKey => "ctrl-x ctrl-r";

    public virtual string DefaultAddKey => "ctrl-x ctrl-n";

    /// <summary>Whether its line editor can bind keys that are pressed one after another.</summary>
    public virtual bool HasKeySequences => true;

    /// <summary>The script's text that starts a program, whatever alias or function has the same name.</summary>
    public abstract string CallProgram(IEnumerable<string> words);

    /// <summary>Keys pressed one after another, as the shell's command for binding them takes them.</summary>
    public abstract string SpellKeys(IReadOnlyList<KeyStroke> strokes);

    /// <summary>The same by their names, for a shell whose versions or terminals differ in that.</summary>
    public virtual string NameKeys(IReadOnlyList<KeyStroke> strokes) => SpellKeys(strokes);

    /// <summary>Reads what the script sends when a key is pressed: four texts, each ended by a NUL.</summary>
    /// <returns>Null if the input is something else.</returns>
    public PromptLine? ReadWidgetInput(string input) =>
        input.Split('\0') is [var before, var line, var previous, var extra, ""]
            ? ReadWidgetFields(new PromptLine(line, Math.Min(before.Length, line.Length), previous), extra)
            : null;

    /// <summary>What tells the script the new line: the text before the cursor, and the text after it.</summary>
    /// <param name="note">A line for the script to leave above the prompt, or "".</param>
    public virtual string WidgetAnswer(string beforeCursor, string afterCursor, string note) =>
        note.Length == 0 ? $"{beforeCursor}\0{afterCursor}\0" : $"{beforeCursor}\0{afterCursor}\0{note}\0";

    /// <param name="words">The words after `snip`, up to the one that is being completed.</param>
    public abstract CompletionRequest ReadCompletionWords(IEnumerable<string> words);

    /// <summary>One line of the output of `snip complete`.</summary>
    public abstract string FormatCandidate(string text, string meaning, CompletionRequest request);

    /// <param name="extra">The fourth text, which in most shells says that paste mode is on.</param>
    protected virtual PromptLine ReadWidgetFields(PromptLine line, string extra) =>
        line with
        {
            OnPromptLine = true,
            PasteModeIsOn = extra.Length > 0,
        };
}
