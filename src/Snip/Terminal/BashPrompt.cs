using System.Text;
using Snip.Platform.Text;

namespace Snip.Terminal;

/// <summary>
/// bash clears the prompt's line before it runs a key's function. This gives the line back, so the
/// picker opens under it.
/// </summary>
internal sealed class BashPrompt(string prompt, string typed)
{
    private const int MostTypedShown = 500;

    /// <summary>The prompt's last line with its colours but no other controls, then the start of the input.</summary>
    public string Redraw(int width)
    {
        var (coloured, visible) = Filter(prompt[(prompt.LastIndexOf('\n') + 1)..]);
        var room = Math.Max(0, width - new Line(visible).Width);
        return coloured + new Line(MessageText.Excerpt(typed, MostTypedShown)).Fit(room);
    }

    /// <summary>How many rows the prompt takes above its last line.</summary>
    public int RowsAbove(int columns)
    {
        var earlierLines = prompt.Split('\n').SkipLast(1);
        return earlierLines.Sum(line => 1 + (Math.Max(0, new Line(Filter(line).Visible).Width - 1) / columns));
    }

    private static (string Coloured, string Visible) Filter(string line)
    {
        var coloured = new StringBuilder();
        var visible = new StringBuilder();
        var at = 0;
        while (at < line.Length)
        {
            if (line[at] == '\e')
            {
                var sequence = line.AsSpan(at, SequenceLength(line.AsSpan(at)));
                if (sequence.StartsWith("\e[") && sequence.EndsWith('m'))
                {
                    coloured.Append(sequence);
                }

                at += sequence.Length;
                continue;
            }

            if (!char.IsControl(line[at]))
            {
                coloured.Append(line[at]);
                visible.Append(line[at]);
            }

            at++;
        }

        return (coloured.ToString(), visible.ToString());
    }

    // The length of the escape sequence that starts the text. One that never ends takes all of the text.
    private static int SequenceLength(ReadOnlySpan<char> text)
    {
        const int Introducer = 2;
        if (text.Length <= Introducer)
        {
            return text.Length;
        }

        var body = text[Introducer..];
        return text[1] switch
        {
            '[' => Introducer + ControlSequenceLength(body),
            ']' or 'P' or 'k' or '_' => Introducer + ControlStringLength(body),

            // One more character names the character set.
            '(' or ')' => Introducer + 1,
            _ => Introducer,
        };
    }

    // Parameters and a final letter, as in `1;32m`.
    private static int ControlSequenceLength(ReadOnlySpan<char> body)
    {
        var final = body.IndexOfAnyInRange('@', '~');
        return final < 0 ? body.Length : final + 1;
    }

    // Text such as a window title, ended by a bell or by Esc and a backslash.
    private static int ControlStringLength(ReadOnlySpan<char> body)
    {
        var end = body.IndexOfAny('\a', '\e');
        if (end < 0)
        {
            return body.Length;
        }

        var terminatorLength = body[end] == '\e' ? 2 : 1;
        return Math.Min(body.Length, end + terminatorLength);
    }
}
