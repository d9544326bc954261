using System.Text;

namespace Snip.Shells;

/// <summary>Writes one command for one shell, piece by piece, while that shell's scanner reads along.</summary>
public abstract class CommandWriter
{
    private readonly StringBuilder text = new();

    /// <summary>What has been written, without the edits that <see cref="Finish"/> gives.</summary>
    public string Text => text.ToString();

    public int Length => text.Length;

    /// <summary>No quotes, comment or here-document is open where the next piece goes.</summary>
    public bool IsBare => Scanner.Context.Enclosure == Enclosure.Bare;

    protected abstract ShellScanner Scanner { get; }

    /// <summary>Text that the shell is meant to read as code.</summary>
    public void WriteCode(string code) => Append(code, scanned: code);

    /// <summary>Text that must not affect the quoting around it. The scanner reads letters in its place.</summary>
    public void WriteUnscanned(string shown) => Append(shown, scanned: new string('x', shown.Length));

    /// <summary>A value that must reach the command as it is.</summary>
    /// <param name="following">The start of the text after it, with a letter for each value.</param>
    public abstract void WriteValue(string placeholder, string value, string following);

    /// <summary>A value that a codec has quoted already, in a place that is bare.</summary>
    public abstract void WriteQuotedWord(string placeholder, string word, string following);

    /// <summary>The changes that the text needs, now that it is whole. Throws if a value cannot be made safe.</summary>
    public abstract IReadOnlyList<TextEdit> Finish();

    protected virtual void Scan(string piece) => Scanner.Feed(piece);

    private void Append(string piece, string scanned)
    {
        Limits.CheckFilledLength(text.Length + (long)piece.Length);
        text.Append(piece);
        Scan(scanned);
    }
}
