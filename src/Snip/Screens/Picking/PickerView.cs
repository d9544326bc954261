using Snip.Core.Search;
using Snip.Core.State;
using Snip.Platform.Text;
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
        var highlights = list.Current is { } current ? new Highlights(list.Query, current) : Highlights.None;
        var preview = hasPreview && list.Current is { } shown ? PreviewOf(shown, highlights, room.Columns) : [];

        // The preview only ever grows, so that the rows do not jump about while browsing.
        previewRows = Math.Max(previewRows, Math.Min(preview.Count, free / 2));
        var roomForList = hasPreview ? free - 1 - Math.Min(previewRows, free / 2) : free;
        var wantedRows = Math.Min(list.Total, UsualListRows + Math.Max(0, room.Rows - UsualHeight));
        ListRows = Math.Max(1, Math.Min(wantedRows, roomForList));
        lines.AddRange(Rows(columns));
        if (hasPreview)
        {
            lines.AddRange(Preview(preview, Caption(highlights), room.Columns, free - 1 - ListRows));
        }

        if (confirmingDelete)
        {
            lines.Add(
                list.IsOnHistory
                    ? Question("Hide this command for good?", "hide")
                    : Question("Delete this snippet?", "delete")
            );
        }
        else if (hasFooter)
        {
            lines.Add(Footer(room.Columns, highlights, commandIsShown: hasPreview || columns.ShowsCommands));
        }

        return new ScreenContent(lines, 0, ScreenLayout.Margin + cursor);
    }

    private static Line Question(string question, string verb) =>
        new Line($"  {question} ", Style.Problem)
            .Add("y")
            .Add($" {verb}  ", Style.Dim)
            .Add("n")
            .Add(" keep", Style.Dim);

    private List<Line> PreviewOf(Entry entry, Highlights highlights, int width)
    {
        if (list.Explains && options.Explanations?.Draw(entry, width) is { } explained)
        {
            return explained;
        }

        var snippet = entry.Snippet;
        var preview = entry.IsHistory
            ? SnippetView.PlainPreview(snippet.Command, highlights, width)
            : SnippetView.Preview(snippet, highlights, width, new PickerColumns(width).CutsDescription(snippet));
        return
        [
            .. preview,
            .. highlights.FromManual.Select(said => SnippetView.ManualSentence(said, highlights, width)),
        ];
    }

    /// <summary>Why the current row is there, where that is not plain to see, and where it is from.</summary>
    private string Caption(Highlights highlights)
    {
        if (list.Current is not { } entry)
        {
            return "";
        }

        var group = list.Results.GroupFrom(list.Selected);
        var tags = entry.Snippet.Tags.Where(tag => highlights.Find(tag).IsMarked.Contains(true));
        string[] facts =
        [
            group.Pin > RowGroup.Named ? "chosen before" : "",
            .. highlights.Guesses.Select(guess => $"{guess.Typed} → {guess.Found}"),
            highlights.FromManual.Count > 0 ? "found in the manual" : "",
            !group.IsComplete && highlights.Missing.Count > 0 ? $"lacks {string.Join(", ", highlights.Missing)}" : "",
            string.Join(' ', tags.Select(tag => "#" + tag)),
            entry.Collection.Name,
            entry.Use.Count > 0 ? $"used {entry.Use.Count}×" : "",
            entry is { IsHistory: true, Use.Last: > 0 } ? $"last {Dates.Ago(UseCounts.Now - entry.Use.Last)}" : "",
        ];
        return string.Join(" · ", facts.Where(fact => fact.Length > 0));
    }

    private Line QueryLine(Line typed, int width)
    {
        var marks = list.Marked.Count > 0 ? $"{list.Marked.Count} marked · " : "";
        var counter = new Line(list.ShowsHistoryAlone ? "history only  " : "", Style.Accent);
        counter.Add($"{marks}{list.Results.Count}/{list.Total}", Style.Dim);
        var hint = list.Box.Text.Length == 0 ? "type to search" : "";
        return new Line("? ", Style.Accent | Style.Bold).Add(typed).Add(hint, Style.Dim).AddRight(counter, width);
    }

    private List<Line> Rows(PickerColumns columns)
    {
        list.FirstShown = ScreenLayout.Scroll(list.FirstShown, list.Selected, ListRows);
        var lines = new List<Line>();
        var entries = new SearchResults(list.Results.From(list.FirstShown)).Take(ListRows).ToList();
        columns = columns with { Shown = entries.ConvertAll(entry => entry.Snippet) };
        foreach (var entry in entries)
        {
            var position = list.FirstShown + lines.Count;
            var gutter = new Line(position == list.Selected ? ">" : " ", Style.Accent | Style.Bold);
            gutter.Add(list.IsMarked(entry) ? "*" : " ", Style.Placeholder);
            var highlights = new Highlights(list.Query, entry.Snippet);
            lines.Add(
                entry.IsHistory
                    ? columns.HistoryRow(gutter, entry, highlights, RowStyle(position))
                    : columns.Row(gutter, entry.Snippet, highlights, RowStyle(position))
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

        var anyAsTyped = list.Results.Groups.Exists(group => group.Match == Match.AsTyped);
        var least = anyAsTyped ? Match.AsTyped : Match.Guessed;
        return list.Results.GroupFrom(position).Match >= least ? Style.Plain : Style.Dim;
    }

    private List<Line> Preview(List<Line> preview, string caption, int width, int mostRows)
    {
        var rows = Math.Min(Math.Max(previewRows, preview.Count), mostRows);
        list.PreviewScroll = Math.Clamp(list.PreviewScroll, 0, Math.Max(0, preview.Count - rows));
        List<Line> lines = [ScreenLayout.Rule(width, caption)];
        lines.AddRange(ScreenLayout.Window(preview, list.PreviewScroll, rows, " (shift-↓ or ^V)"));
        ScreenLayout.PadTo(lines, 1 + rows);
        return lines;
    }

    private Line Footer(int width, Highlights highlights, bool commandIsShown)
    {
        // With no room for the command anywhere else, it matters more than the keys.
        if (!commandIsShown && list.Current is { } current)
        {
            var command = SnippetView.Command(current.Snippet, highlights, width - ScreenLayout.Margin, Style.Dim);
            return new Line("  ").Add(command);
        }

        return ScreenLayout.Footer(
            width,
            list.Current is null && list.Marked.Count == 0 ? null : ("enter", options.Verb),
            options.Several ? ("tab", "mark") : null,
            list.HasHistory ? ("^R", list.ShowsHistoryAlone ? "all" : "history") : null,
            options.Manages && list.Current is not null ? ("^S", "copy") : null,
            list.CanChange ? ("^O", "edit") : null,
            list.IsOnHistory ? ("^O", "save") : null,
            list.CanChange ? ("^X", "delete") : null,
            list.IsOnHistory ? ("^X", "hide") : null,
            options.Explanations is null || list.Current is null ? null : ("F1", list.Explains ? "preview" : "explain"),
            ("esc", "cancel")
        );
    }
}
