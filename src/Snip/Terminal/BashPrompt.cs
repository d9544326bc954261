using System.Text.RegularExpressions;
using Snip.Platform.Text;

namespace Snip.Terminal;

/// <summary>
/// bash clears the prompt's line before it runs a key's function. This gives the line back, so the
/// picker opens under it.
/// </summary>
internal sealed partial class BashPrompt(string prompt, string typed)
{
    private const int MostTypedShown = 500;

    /// <summary>The prompt's last line with its colours but no other controls, then the start of the input.</summary>
    public string Redraw(int width)
    {
        var lastLine = prompt[(prompt.LastIndexOf('\n') + 1)..];
        var coloured = Control().Replace(lastLine, OnlyIfColour);
        var room = Math.Max(0, width - WidthOf(lastLine));
        return coloured + new Line(MessageText.Excerpt(typed, MostTypedShown)).Fit(room);
    }

    /// <summary>How many rows the prompt takes above its last line.</summary>
    public int RowsAbove(int columns)
    {
        var earlierLines = prompt.Split('\n').SkipLast(1);
        return earlierLines.Sum(line => 1 + (Math.Max(0, WidthOf(line) - 1) / columns));
    }

    private static int WidthOf(string line) => new Line(Control().Replace(line, "")).Width;

    private static string OnlyIfColour(Match control) => control.Value is ['\e', '[', .., 'm'] ? control.Value : "";

    // A sequence such as `Esc [ 1;32m`, a text such as a window's title, a character set, or any other control.
    [GeneratedRegex(@"\e(\[[^@-~]*.?|[\]Pk_][^\a\e]*(\a|\e.?)?|[()]?.?)|\p{Cc}")]
    private static partial Regex Control();
}
