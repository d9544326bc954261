using Snip.Core.Filling;
using Snip.Terminal;

namespace Snip.Screens.Filling;

/// <summary>Shows a command that waits for the user's consent, and knows whether all of it has been seen.</summary>
internal sealed class ConsentView
{
    private const int CommandIndent = 4;

    private int firstRow;
    private int hiddenRows;
    private string? shownWhole;

    public bool CanScroll => hiddenRows > 0;

    /// <summary>A command can be accepted only once its last line has been on screen.</summary>
    public bool HasShownWhole(string command) => shownWhole == command;

    public void Scroll(int rows) => firstRow = Math.Clamp(firstRow + rows, 0, hiddenRows);

    public List<Line> Draw(Hold hold, int width, int mostRows)
    {
        var subject = hold.IsOfCommand ? "This" : "A value for this";
        var heading = new Line($"{subject} came by import or sync. Ctrl-X lets it run, now and later:", Style.Accent);
        var rows = ScreenLayout.Indented(heading, width);
        rows.AddRange(ScreenLayout.Indented(new Line(hold.Text), width, CommandIndent));
        hiddenRows = Math.Max(0, rows.Count - mostRows);
        firstRow = Math.Min(firstRow, hiddenRows);
        if (firstRow == hiddenRows && mostRows > 0)
        {
            shownWhole = hold.Text;
        }

        return ScreenLayout.Window(rows, firstRow, mostRows, " (↓)");
    }
}
