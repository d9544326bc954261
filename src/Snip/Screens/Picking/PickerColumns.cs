using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Terminal;

namespace Snip.Screens.Picking;

/// <summary>
/// The picker's columns. Their edges depend on the window alone, so they stay put while the list changes.
/// </summary>
internal readonly struct PickerColumns(int width)
{
    private const int Gap = 2;
    private const int NarrowestForTwo = 44;

    /// <summary>The rows on the screen. One that is cut keeps what tells it from the others.</summary>
    public IReadOnlyList<Snippet> Shown { get; init; } = [];

    public bool ShowsCommands => width >= NarrowestForTwo;

    private int DescriptionWidth =>
        !ShowsCommands ? width - ScreenLayout.Margin : Math.Min(64, (width - ScreenLayout.Margin) * 45 / 100);

    public bool CutsDescription(Snippet snippet) =>
        SnippetView.Description(snippet, Highlights.None, DescriptionWidth + 1).Width > DescriptionWidth;

    public Line HistoryRow(Line gutter, Entry entry, Highlights highlights, Style style)
    {
        var mark = new Line(ShowsCommands ? $"history {entry.Use.Count, 3}×" : "history", Style.Dim);
        var room = Math.Max(1, width - gutter.Width - mark.Width - Gap);
        var differsAt = DiffersAt(entry.Snippet, other => other.Command);
        var command = SnippetView.PlainCommand(entry.Snippet.Command, highlights, room, style, differsAt);
        return gutter.Add(command).AddRight(mark, width);
    }

    public Line Row(Line gutter, Snippet snippet, Highlights highlights, Style style)
    {
        var described = snippet.Description.Length + snippet.Name.Length > 0;
        if (described)
        {
            var differsAt = DiffersAt(snippet, other => other.Description);
            gutter.Add(SnippetView.Description(snippet, highlights, DescriptionWidth, style, differsAt));
            if (!ShowsCommands)
            {
                return gutter;
            }

            gutter.PadTo(ScreenLayout.Margin + DescriptionWidth + Gap);
        }

        // Tags take the room that the command leaves, and at least a little.
        var room = width - gutter.Width;
        var spare = room - SnippetView.Command(snippet, Highlights.None, room).Width - Gap;
        var tags = SnippetView.Tags(snippet, highlights, room < 30 ? 0 : Math.Max(spare, room / 4));
        room -= tags.Width > 0 ? tags.Width + Gap : 0;
        var command = SnippetView.Command(snippet, highlights, room, style, DiffersAt(snippet, other => other.Command));
        return gutter.Add(command).AddRight(tags, width);
    }

    /// <summary>Where a text parts from the one on the screen that is most like it.</summary>
    private int DiffersAt(Snippet snippet, Func<Snippet, string> field)
    {
        var text = field(snippet);
        var differsAt = 0;
        foreach (var other in Shown.Select(field).Where(other => other != text))
        {
            differsAt = Math.Max(differsAt, text.AsSpan().CommonPrefixLength(other));
        }

        return differsAt;
    }
}
