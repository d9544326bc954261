using System.Text;
using Snip.Platform.Text;

namespace Snip.Terminal;

/// <summary>A row of styled characters. Text is made safe to show as it is added.</summary>
internal sealed class Line
{
    private static readonly string[] Ascii =
    [
        .. Enumerable.Range(0, 128).Select(code => ControlSymbols.Show(((char)code).ToString())),
    ];

    private readonly List<Cell> cells = [];

    public Line() { }

    public Line(string text, Style style = Style.Plain) => Add(text, style);

    public int Width { get; private set; }

    public Line Add(string text, Style style = Style.Plain) => Add(text, _ => style);

    /// <param name="styleAt">The style of the character at an offset.</param>
    public Line Add(string text, Func<int, Style> styleAt)
    {
        var at = 0;
        while (at < text.Length)
        {
            // Unicode takes CR LF for one character, but the line feed has to end the line by itself.
            var first = text[at];
            var length = first == '\r' ? 1 : Glyphs.NextLength(text.AsSpan(at));
            var glyph = SafeGlyph(text.AsSpan(at, length));
            var style = char.IsControl(first) ? Style.Dim : styleAt(at);
            Add(new Cell(glyph, Glyphs.Width(glyph), style, EndsLine: first == '\n'));
            at += length;
        }

        return this;
    }

    public Line Add(Line other)
    {
        other.cells.ForEach(Add);
        return this;
    }

    public Line PadTo(int width) => Add(new string(' ', Math.Max(0, width - Width)));

    /// <summary>Puts a remark at the right edge, if there is room for it.</summary>
    public Line AddRight(Line remark, int width) =>
        Width + 2 + remark.Width <= width ? PadTo(width - remark.Width).Add(remark) : this;

    /// <summary>Cuts the end off, with an ellipsis, where the line is wider.</summary>
    public Line Fit(int width)
    {
        if (Width <= width)
        {
            return this;
        }

        while (cells.Count > 0 && Width > width - 1)
        {
            Width -= cells[^1].Width;
            cells.RemoveAt(cells.Count - 1);
        }

        return width > 0 ? Add("…", Style.Dim) : this;
    }

    /// <summary>Cuts the start off in the same way.</summary>
    public Line FitEnd(int width)
    {
        if (Width <= width)
        {
            return this;
        }

        var ellipsis = new Line("…", Style.Dim);
        var used = ellipsis.Width;
        var first = cells.Count;
        while (first > 0 && used + cells[first - 1].Width <= width)
        {
            first--;
            used += cells[first].Width;
        }

        return ellipsis.Add(Slice(first, cells.Count));
    }

    /// <summary>Breaks at each line end in the text, and between words where a row is full.</summary>
    public List<Line> Wrap(int width)
    {
        var rows = new List<Line>();
        var start = 0;
        while (start < cells.Count || rows.Count == 0)
        {
            var end = RowEnd(start, width);
            rows.Add(Slice(start, end));
            var isAtLineEnd = end < cells.Count && cells[end].EndsLine;
            start = isAtLineEnd ? end + 1 : end;
        }

        return rows;
    }

    public string Render(bool colour)
    {
        var text = new StringBuilder();
        var current = Style.Plain;
        foreach (var cell in cells)
        {
            if (cell.Style != current)
            {
                text.Append(cell.Style.Sequence(colour));
                current = cell.Style;
            }

            text.Append(cell.Glyph);
        }

        if (current != Style.Plain)
        {
            text.Append(EscapeCodes.ResetStyle);
        }

        return text.ToString();
    }

    public override string ToString() => string.Concat(cells.Select(cell => cell.Glyph));

    private void Add(Cell cell)
    {
        cells.Add(cell);
        Width += cell.Width;
    }

    private static string SafeGlyph(ReadOnlySpan<char> character)
    {
        if (character[0] == '\t')
        {
            return " ";
        }

        if (character.Length == 1 && char.IsAscii(character[0]))
        {
            return Ascii[character[0]];
        }

        return ControlSymbols.Show(character.ToString());
    }

    // A full row breaks after its last space, unless that would leave it half empty. It takes at least one cell.
    private int RowEnd(int start, int width)
    {
        var used = 0;
        int? afterLastSpace = null;
        for (var at = start; at < cells.Count; at++)
        {
            var cell = cells[at];
            if (cell.EndsLine)
            {
                return at;
            }

            used += cell.Width;
            if (used > width && at > start)
            {
                return afterLastSpace ?? at;
            }

            if (cell.Glyph == " " && used > width / 2)
            {
                afterLastSpace = at + 1;
            }
        }

        return cells.Count;
    }

    private Line Slice(int start, int end)
    {
        var slice = new Line();
        cells.GetRange(start, end - start).ForEach(slice.Add);
        return slice;
    }

    private readonly record struct Cell(string Glyph, int Width, Style Style, bool EndsLine);
}
