using Snip.Shells.Reading;

namespace Snip.Shells;

public sealed record UnsafeValue(string Placeholder, string Reason);

/// <summary>Follows a command one character at a time, with no look ahead, and knows which quotes are open.</summary>
public abstract class ShellScanner
{
    public abstract QuoteContext Context { get; }

    /// <summary>Why a value that was fed is unsafe after all, where only the text around it could tell.</summary>
    public virtual string? UnsafeReason => null;

    /// <summary>Once all is fed: changes to the text, for a shell in which quoting each value is not enough.</summary>
    public virtual IReadOnlyList<TextEdit> Edits => [];

    public abstract void Feed(char character);

    /// <summary>Before a value: the start of the text after it, where that decides what the value is.</summary>
    public virtual void NoteFollowing(string following) { }

    /// <summary>What is fed from here on is this placeholder's value, with its quotes.</summary>
    public virtual void BeginValue(string placeholder) { }

    /// <summary>Each line of that value is shown here before it is fed.</summary>
    public virtual void NoteValueLine(string valueLine) { }

    /// <summary>What is fed from here on is the author's own text.</summary>
    public virtual void EndValue() { }

    /// <summary>Once all is fed: a value that the shell would evaluate even in quotes.</summary>
    public virtual UnsafeValue? FindEvaluated() => null;

    public void Feed(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            Feed(character);
        }
    }

    /// <summary>The variable's name that starts at an offset, or nothing.</summary>
    internal static string VariableAt(string text, int start) =>
        text.Substring(start, LineReader.NameLength(text.AsSpan(start)));

    internal static bool IsVariableCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';
}
