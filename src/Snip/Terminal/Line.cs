using System.Text;
using Snip.Core.Text;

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
        for (int at = 0, length; at < text.Length; at += length)
        {
            length = text[at] == '\r' ? 1 : Glyphs.NextLength(text.AsSpan(at));
            var glyph =
                text[at] == '\t' ? " "
                : length == 1 && text[at] < 128 ? Ascii[text[at]]
                : ControlSymbols.Show(text.Substring(at, length));
            Add(
                new Cell(
                    glyph,
                    Glyphs.Width(glyph),
                    char.IsControl(text[at]) ? Style.Dim : styleAt(at),
                    text[at] == '\n'
                )
            );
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
        var (first, kept) = (cells.Count, 1);
        while (first > 0 && kept + cells[first - 1].Width <= width)
        {
            kept += cells[--first].Width;
        }

        return Width <= width ? this : Slice(new Line("…", Style.Dim), first, cells.Count);
    }

    /// <summary>Breaks at each line end in the text, and between words where a row is full.</summary>
    public List<Line> Wrap(int width)
    {
        var rows = new List<Line>();
        for (int start = 0, end; start < cells.Count || rows.Count == 0; start = end)
        {
            var (used, lastSpace) = (0, -1);
            for (
                end = start;
                end < cells.Count && !cells[end].EndsLine && (end == start || used + cells[end].Width <= width);
                end++
            )
            {
                used += cells[end].Width;
                lastSpace = cells[end].Glyph == " " && used > width / 2 ? end : lastSpace;
            }

            var atLineEnd = end < cells.Count && cells[end].EndsLine;
            end = end < cells.Count && !atLineEnd && lastSpace >= 0 ? lastSpace + 1 : end;
            rows.Add(Slice(new Line(), start, end));
            end += atLineEnd ? 1 : 0;
        }

        return rows;
    }

    public string Render(bool colour)
    {
        var (text, current) = (new StringBuilder(), Style.Plain);
        foreach (var cell in cells)
        {
            text.Append(cell.Style == current ? "" : cell.Style.Sequence(colour)).Append(cell.Glyph);
            current = cell.Style;
        }

        return text.Append(current == Style.Plain ? "" : "\e[0m").ToString();
    }

    public override string ToString() => string.Concat(cells.Select(cell => cell.Glyph));

    private void Add(Cell cell)
    {
        cells.Add(cell);
        Width += cell.Width;
    }

    private Line Slice(Line onto, int start, int end)
    {
        cells.GetRange(start, end - start).ForEach(onto.Add);
        return onto;
    }

    private readonly record struct Cell(string Glyph, int Width, Style Style, bool EndsLine);
}
