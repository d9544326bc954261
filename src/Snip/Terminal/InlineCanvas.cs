using System.Text;

namespace Snip.Terminal;

/// <summary>
/// Gives the bytes that turn one frame into the next, in the rows from the cursor down. All movement is relative, so
/// the terminal is never asked where the cursor is, and scrolls by itself when the prompt is on the last row.
/// </summary>
internal sealed class InlineCanvas(bool colour)
{
    private List<Row> shown = [];
    private int cursorRow;
    private int cursorColumn;
    private int columns;

    public string Paint(ScreenContent frame, int terminalColumns)
    {
        // With wrapping on, a character that this terminal draws wider than measured would shift the rows.
        var output = new StringBuilder(EscapeCodes.HideCursor + EscapeCodes.WrapOff);
        var wasResized = shown.Count > 0 && terminalColumns != columns;
        output.Append(wasResized ? Erase(terminalColumns) : EscapeCodes.Up(cursorRow));

        var rows = frame.Lines.Select(line => Render(line, terminalColumns - 1)).ToList();
        AppendChangedRows(output, rows);

        shown = rows;
        columns = terminalColumns;
        cursorRow = frame.CursorRow;
        cursorColumn = Math.Min(frame.CursorColumn, terminalColumns - 1);

        output.Append(EscapeCodes.Up(rows.Count - 1 - cursorRow));
        output.Append(EscapeCodes.ToColumn(cursorColumn));
        output.Append(EscapeCodes.WrapOn + EscapeCodes.ShowCursor);
        return output.ToString();
    }

    /// <summary>Clears what was drawn, and leaves the cursor at its start.</summary>
    public string Erase(int terminalColumns)
    {
        // A terminal that was narrowed has wrapped each row that no longer fits onto several.
        int WrappedRows(Row row) => Math.Max(1, (row.Width + terminalColumns - 1) / terminalColumns);
        var rowsAbove = shown.Take(cursorRow).Sum(WrappedRows) + (cursorColumn / terminalColumns);
        shown = [];
        cursorRow = 0;
        cursorColumn = 0;

        // Clearing starts in the second column: from the top left corner, tmux would move the screen into its history.
        return $"{EscapeCodes.Up(rowsAbove)}\r {EscapeCodes.EraseRestOfScreen}\r{EscapeCodes.EraseRestOfLine}";
    }

    private Row Render(Line line, int width)
    {
        var fitted = line.Fit(width);
        return new Row(fitted.Render(colour), fitted.Width);
    }

    private void AppendChangedRows(StringBuilder output, List<Row> rows)
    {
        for (var index = 0; index < rows.Count; index++)
        {
            if (index > 0)
            {
                output.Append('\n');
            }

            var isLast = index == rows.Count - 1;
            var hasChanged = index >= shown.Count || shown[index] != rows[index];
            var hasOldRowsBelow = isLast && shown.Count > rows.Count;
            if (hasChanged || hasOldRowsBelow)
            {
                output.Append('\r').Append(rows[index].Text);
                output.Append(isLast ? EscapeCodes.EraseRestOfScreen : EscapeCodes.EraseRestOfLine);
            }
        }
    }

    private sealed record Row(string Text, int Width);
}
