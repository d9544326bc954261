using System.Buffers;
using System.Text;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Terminal;

/// <summary>Standard output or error, in UTF-8, styled only on a terminal.</summary>
internal sealed class Output(Descriptor descriptor, bool buffered)
{
    private const int BufferSize = 1 << 15;

    private readonly ArrayBufferWriter<byte> pending = new();

    public bool IsTerminal { get; } = TerminalDevice.IsTerminal(descriptor);

    /// <summary>The room for a line; null when there is no terminal to fit.</summary>
    public int? Columns => IsTerminal ? TerminalDevice.SizeOf(descriptor).Columns : null;

    public void Write(string text)
    {
        Encoding.UTF8.GetBytes(text, pending);
        if (pending.WrittenCount >= BufferSize || !buffered)
        {
            Flush();
        }
    }

    public void WriteLine(string text = "") => Write(text + "\n");

    public void WriteLine(Line line)
    {
        var isStyled = IsTerminal && Styles.ColourIsWanted && !TerminalDevice.IsDumb;
        WriteLine(isStyled ? line.Render(colour: true) : line.ToString());
    }

    public void WriteLines(IEnumerable<Line> lines)
    {
        foreach (var line in lines)
        {
            WriteLine(line);
        }
    }

    public void WriteTexts(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            WriteText(text);
        }
    }

    /// <summary>Users' text: exact for a pipe or a file, with control characters as symbols for a terminal.</summary>
    public void WriteText(string text) => Write(IsTerminal ? ControlSymbols.Show(text, keepLines: true) : text);

    public void Flush()
    {
        // Emptied first, so that what could not be written is not tried again.
        var bytes = pending.WrittenSpan;
        pending.ResetWrittenCount();
        descriptor.Write(bytes);
    }
}
