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

    public bool ShowsCommands => width >= NarrowestForTwo;

    private int DescriptionWidth =>
        !ShowsCommands ? width - ScreenLayout.Margin : Math.Min(64, (width - ScreenLayout.Margin) * 45 / 100);

    public bool CutsDescription(Snippet snippet) =>
        SnippetView.Description(snippet, new Query(""), DescriptionWidth + 1).Width > DescriptionWidth;

    public Line HistoryRow(Line gutter, Entry entry, Query query, Style style)
    {
        var mark = new Line(ShowsCommands ? $"history {entry.Use.Count, 3}×" : "history", Style.Dim);
        var room = Math.Max(1, width - gutter.Width - mark.Width - Gap);
        return gutter.Add(SnippetView.PlainCommand(entry.Snippet.Command, query, room, style)).AddRight(mark, width);
    }

    public Line Row(Line gutter, Snippet snippet, Query query, Style style)
    {
        var described = snippet.Description.Length + snippet.Name.Length > 0;
        if (described)
        {
            gutter.Add(SnippetView.Description(snippet, query, DescriptionWidth, style));
            if (!ShowsCommands)
            {
                return gutter;
            }

            gutter.PadTo(ScreenLayout.Margin + DescriptionWidth + Gap);
        }

        // Tags take the room that the command leaves, and at least a little.
        var room = width - gutter.Width;
        var spare = room - SnippetView.Command(snippet, new Query(""), room).Width - Gap;
        var tags = SnippetView.Tags(snippet, query, room < 30 ? 0 : Math.Max(spare, room / 4));
        return gutter
            .Add(SnippetView.Command(snippet, query, room - (tags.Width > 0 ? tags.Width + Gap : 0), style))
            .AddRight(tags, width);
    }
}
