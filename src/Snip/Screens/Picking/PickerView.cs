using Snip.Core.Search;
using Snip.Terminal;

namespace Snip.Screens.Picking;

/// <summary>Draws the picker: the query, notices, the rows, a preview and a footer.</summary>
internal sealed class PickerView(PickerList list, PickerOptions options)
{
    private const int LeastPreviewRows = 3;
    private const int LeastRowsForFooter = 4;
    private const int LeastFreeRowsForPreview = 5;
    private const int UsualListRows = 10;
    private const int UsualHeight = 18;

    private int previewRows = LeastPreviewRows;

    /// <summary>How many rows the list had room for when it was last drawn.</summary>
    public int ListRows { get; private set; } = 1;

    public ScreenContent Draw(Size room, bool confirmingDelete)
    {
        var (typed, cursor) = list.Box.Draw(room.Columns - ScreenLayout.Margin, focused: true);
        List<Line> lines = [QueryLine(typed, room.Columns)];
        var notices = options.Notices.SelectMany(notice => ScreenLayout.Indented(notice, room.Columns));
        lines.AddRange(notices.Take(room.Rows / 4));

        // A low window gives up the preview first, then the footer.
        var hasFooter = room.Rows >= LeastRowsForFooter || confirmingDelete;
        var free = room.Rows - lines.Count - (hasFooter ? 1 : 0);
        var hasPreview = free >= LeastFreeRowsForPreview;
        var columns = new PickerColumns(room.Columns);
        List<Line> preview = [];
        if (hasPreview && list.Current is { IsHistory: true, Snippet.Command: var command })
        {
            preview = [.. ScreenLayout.Indented(new Line(command), room.Columns)];
        }
        else if (hasPreview && list.Current is { Snippet: var snippet })
        {
            preview = SnippetView.Preview(snippet, room.Columns, columns.CutsDescription(snippet));
        }

        // The preview only ever grows, so that the rows do not jump about while browsing.
        previewRows = Math.Max(previewRows, Math.Min(preview.Count, free / 2));
        var roomForList = hasPreview ? free - 1 - Math.Min(previewRows, free / 2) : free;
        var wantedRows = Math.Min(list.Total, UsualListRows + Math.Max(0, room.Rows - UsualHeight));
        ListRows = Math.Max(1, Math.Min(wantedRows, roomForList));
        lines.AddRange(Rows(columns));
        if (hasPreview)
        {
            lines.AddRange(Preview(preview, room.Columns, free - 1 - ListRows));
        }

        if (confirmingDelete)
        {
            lines.Add(DeleteQuestion());
        }
        else if (hasFooter)
        {
            lines.Add(Footer(room.Columns, commandIsShown: hasPreview || columns.ShowsCommands));
        }

        return new ScreenContent(lines, 0, ScreenLayout.Margin + cursor);
    }

    private static string Caption(Entry entry) =>
        entry.Collection.Name + (entry.Use.Count > 0 ? $" · used {entry.Use.Count}×" : "");

    private static Line DeleteQuestion() =>
        new Line("  Delete this snippet? ", Style.Problem)
            .Add("y")
            .Add(" delete  ", Style.Dim)
            .Add("n")
            .Add(" keep", Style.Dim);

    private Line QueryLine(Line typed, int width)
    {
        var marks = list.Marked.Count > 0 ? $"{list.Marked.Count} marked · " : "";
        var counter = new Line($"{marks}{list.Results.Count}/{list.Total}", Style.Dim);
        var hint = list.Box.Text.Length == 0 ? "type to search" : "";
        return new Line("? ", Style.Accent | Style.Bold).Add(typed).Add(hint, Style.Dim).AddRight(counter, width);
    }

    private List<Line> Rows(PickerColumns columns)
    {
        list.FirstShown = ScreenLayout.Scroll(list.FirstShown, list.Selected, ListRows);
        var lines = new List<Line>();
        var end = Math.Min(list.Results.Count, list.FirstShown + ListRows);
        for (var position = list.FirstShown; position < end; position++)
        {
            var entry = list.Results[position];
            var gutter = new Line(position == list.Selected ? ">" : " ", Style.Accent | Style.Bold);
            gutter.Add(list.IsMarked(entry) ? "*" : " ", Style.Placeholder);
            lines.Add(
                entry.IsHistory
                    ? columns.HistoryRow(gutter, entry, list.Query, RowStyle(position))
                    : columns.Row(gutter, entry.Snippet, list.Query, RowStyle(position))
            );
        }

        if (list.Results.Count == 0)
        {
            lines.Add(new Line("  Nothing matches. Ctrl-U clears the search.", Style.Dim));
        }

        ScreenLayout.PadTo(lines, ListRows);
        return lines;
    }

    private Style RowStyle(int position)
    {
        if (position == list.Selected)
        {
            return Style.Bold;
        }

        return list.Results.IsComplete(position) ? Style.Plain : Style.Dim;
    }

    private List<Line> Preview(List<Line> preview, int width, int mostRows)
    {
        var rows = Math.Min(Math.Max(previewRows, preview.Count), mostRows);
        list.PreviewScroll = Math.Clamp(list.PreviewScroll, 0, Math.Max(0, preview.Count - rows));
        var caption = list.Current is { } current ? Caption(current) : "";
        List<Line> lines = [ScreenLayout.Rule(width, caption)];
        lines.AddRange(ScreenLayout.Window(preview, list.PreviewScroll, rows, " (shift-↓ or ^V)"));
        ScreenLayout.PadTo(lines, 1 + rows);
        return lines;
    }

    private Line Footer(int width, bool commandIsShown)
    {
        // With no room for the command anywhere else, it matters more than the keys.
        if (!commandIsShown && list.Current is { } current)
        {
            var command = SnippetView.Command(current.Snippet, list.Query, width - ScreenLayout.Margin, Style.Dim);
            return new Line("  ").Add(command);
        }

        return ScreenLayout.Footer(
            width,
            ("enter", options.Verb),
            options.Several ? ("tab", "mark") : ("↑↓", "move"),
            options.Manages ? ("^S", "copy") : null,
            list.CanChange ? ("^O", "edit") : null,
            list.CanSave ? ("^O", "save") : null,
            list.CanChange ? ("^X", "delete") : null,
            ("esc", "cancel")
        );
    }
}
