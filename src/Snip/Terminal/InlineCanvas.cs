using System.Text;

namespace Snip.Terminal;

/// <summary>
/// Gives the bytes that turn one frame into the next, in the rows from the cursor down. All movement is relative, so the terminal
/// is never asked where the cursor is, and scrolls by itself when the prompt is on the last row.
/// </summary>
internal sealed class InlineCanvas(bool colour)
{
    private List<(string Text, int Width)> shown = [];
    private int cursorRow;
    private int cursorColumn;
    private int columns;

    public string Paint(ScreenContent frame, int terminalColumns)
    {
        // Wrapping is off while drawing: a character that this terminal draws wider than measured must not shift the rows.
        var output = new StringBuilder("\e[?25l\e[?7l").Append(
            terminalColumns == columns || shown.Count == 0 ? Up(cursorRow) : Erase(terminalColumns)
        );
        var rows = frame
            .Lines.Select(line => (Text: line.Fit(terminalColumns - 1).Render(colour), line.Width))
            .ToList();
        for (var row = 0; row < rows.Count; row++)
        {
            var last = row == rows.Count - 1;
            output.Append(row > 0 ? "\n" : "");
            if (row >= shown.Count || shown[row] != rows[row] || (last && shown.Count > rows.Count))
            {
                output.Append('\r').Append(rows[row].Text).Append(last ? "\e[J" : "\e[K");
            }
        }

        (shown, columns, cursorRow, cursorColumn) = (
            rows,
            terminalColumns,
            frame.CursorRow,
            Math.Min(frame.CursorColumn, terminalColumns - 1)
        );
        return output.Append(Up(rows.Count - 1 - cursorRow)).Append($"\e[{cursorColumn + 1}G\e[?7h\e[?25h").ToString();
    }

    /// <summary>Clears what was drawn, and leaves the cursor at its start.</summary>
    public string Erase(int terminalColumns)
    {
        // A narrowed terminal has wrapped the rows above the cursor anew.
        var above =
            shown.Take(cursorRow).Sum(row => Math.Max(1, (row.Width + terminalColumns - 1) / terminalColumns))
            + (cursorColumn / terminalColumns);
        (shown, cursorRow, cursorColumn) = ([], 0, 0);

        // tmux would move the whole screen into its history if it were cleared from the top left corner.
        return Up(above) + "\r \e[J\r\e[K";
    }

    private static string Up(int rows) => rows > 0 ? $"\e[{rows}A" : "";
}
