using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The list to choose a snippet from.</summary>
internal sealed class Picker(Catalog catalog, PickerOptions options) : IScreen
{
    private const int LeastPreviewRows = 3;

    private readonly TextBox box = new(options.Query);
    private readonly OrderedDictionary<(string Path, int Position), Entry> marked = [];
    private (string Text, Query Query, SearchResults Results)? searched;
    private int selected;
    private int firstShown;
    private int listRows = 1;
    private int previewRows = LeastPreviewRows;
    private int previewScroll;
    private bool confirmingDelete;

    public PickerAction Action { get; private set; }

    public bool IsDone => Action != PickerAction.None;

    public string QueryText => box.Text;

    public IReadOnlyList<Entry> Chosen => marked.Count > 0 ? [.. marked.Values] : [Current!];

    // Searching waits until the results are needed, so that keys typed ahead cost nothing.
    private (string Text, Query Query, SearchResults Results) Search
    {
        get
        {
            if (searched?.Text != box.Text)
            {
                var query = new Query(box.Text, options.Tags, options.Exact);
                (searched, selected, firstShown, previewScroll) = ((box.Text, query, catalog.Search(query)), 0, 0, 0);
            }

            return searched.Value;
        }
    }

    private Entry? Current => Search.Results.Count > 0 ? Search.Results[selected] : null;

    private bool CanChange => options.Manages && Current is { Collection.Kind: not CollectionKind.Unsaved };

    public void Step(Key key)
    {
        if (confirmingDelete && key != Key.Refresh)
        {
            (Action, confirmingDelete) = (key.Text is "y" or "Y" ? PickerAction.Delete : PickerAction.None, false);
            return;
        }

        switch (key.Name)
        {
            case "enter" when Current is not null || marked.Count > 0:
                Action = PickerAction.Choose;
                break;
            case "tab" or "shift-tab" when options.Several && Current is { } entry:
                _ =
                    marked.Remove((entry.Collection.Path, entry.Position))
                    || marked.TryAdd((entry.Collection.Path, entry.Position), entry);
                Move(key.Name == "tab" ? 1 : -1);
                break;
            case "down" or "ctrl-n" or "tab" or "ctrl-r":
                Move(1);
                break;
            case "up" or "ctrl-p" or "shift-tab":
                Move(-1);
                break;
            case "page-down" or "page-up":
                Move(key.Name == "page-down" ? listRows : -listRows);
                break;
            case "shift-down" or "shift-up":
                previewScroll = Math.Max(0, previewScroll + (key.Name == "shift-down" ? 1 : -1));
                break;
            case "ctrl-s" when options.Manages && Current is not null:
                Action = PickerAction.Copy;
                break;
            case "ctrl-o" when CanChange:
                Action = PickerAction.Edit;
                break;
            case "ctrl-x" when CanChange:
                confirmingDelete = true;
                break;
            default:
                box.Step(key);
                break;
        }
    }

    public ScreenContent Draw(Size room)
    {
        var (_, query, results) = Search;
        var counter = new Line(
            (marked.Count > 0 ? $"{marked.Count} marked · " : "") + $"{results.Count}/{catalog.Count}",
            Style.Dim
        );
        var (typed, cursor) = box.Draw(room.Columns - ScreenLayout.Margin, focused: true);
        List<Line> lines =
        [
            new Line("? ", Style.Accent | Style.Bold)
                .Add(typed)
                .Add(box.Text.Length == 0 ? "type to search" : "", Style.Dim)
                .AddRight(counter, room.Columns),
        ];
        lines.AddRange(
            options.Notices.SelectMany(notice => ScreenLayout.Indented(notice, room.Columns)).Take(room.Rows / 4)
        );

        // A low window gives up the preview first, then the footer.
        var hasFooter = room.Rows >= 4 || confirmingDelete;
        var free = room.Rows - lines.Count - (hasFooter ? 1 : 0);
        var hasPreview = free >= 5;
        var columns = new PickerColumns(room.Columns);
        var preview =
            hasPreview && Current is { } current
                ? SnippetView.Preview(current.Snippet, room.Columns, columns.CutsDescription(current.Snippet))
                : [];

        // The preview only ever grows, so that the rows do not jump about while browsing.
        previewRows = Math.Max(previewRows, Math.Min(preview.Count, free / 2));
        var leastPreview = Math.Min(previewRows, free / 2);
        listRows = Math.Max(
            1,
            Math.Min(
                Math.Min(catalog.Count, 10 + Math.Max(0, room.Rows - 18)),
                hasPreview ? free - 1 - leastPreview : free
            )
        );
        firstShown = ScreenLayout.Scroll(firstShown, selected, listRows);

        var listEnd = lines.Count + listRows;
        for (var position = firstShown; position < Math.Min(results.Count, firstShown + listRows); position++)
        {
            var entry = results[position];
            var gutter = new Line(position == selected ? ">" : " ", Style.Accent | Style.Bold).Add(
                marked.ContainsKey((entry.Collection.Path, entry.Position)) ? "*" : " ",
                Style.Placeholder
            );
            lines.Add(
                columns.Row(
                    gutter,
                    entry.Snippet,
                    query,
                    position == selected ? Style.Bold
                        : position < results.CompleteCount ? Style.Plain
                        : Style.Dim
                )
            );
        }

        lines.AddRange(results.Count == 0 ? [new Line("  Nothing matches. Ctrl-U clears the search.", Style.Dim)] : []);
        ScreenLayout.PadTo(lines, listEnd);
        if (hasPreview)
        {
            var rows = Math.Min(Math.Max(previewRows, preview.Count), free - 1 - listRows);
            previewScroll = Math.Clamp(previewScroll, 0, Math.Max(0, preview.Count - rows));
            lines.Add(ScreenLayout.Rule(room.Columns, Current is { } shown ? Caption(shown) : ""));
            lines.AddRange(ScreenLayout.Window(preview, previewScroll, rows, " (shift-↓)"));
            ScreenLayout.PadTo(lines, listEnd + 1 + rows);
        }

        // With no room for the command anywhere else, it matters more than the keys.
        var unseen = hasPreview || columns.ShowsCommands || confirmingDelete ? null : Current;
        if (hasFooter)
        {
            lines.Add(
                unseen is null
                    ? Footer(room.Columns)
                    : new Line("  ").Add(
                        SnippetView.Command(unseen.Snippet, query, room.Columns - ScreenLayout.Margin, Style.Dim)
                    )
            );
        }

        return new ScreenContent(lines, 0, ScreenLayout.Margin + cursor);
    }

    private static string Caption(Entry entry) =>
        entry.Collection.Name + (entry.Use.Count > 0 ? $" · used {entry.Use.Count}×" : "");

    private void Move(int rows) =>
        (selected, previewScroll) = (
            Search.Results.Count is > 0 and var count ? Math.Clamp(selected + rows, 0, count - 1) : 0,
            0
        );

    private Line Footer(int width) =>
        confirmingDelete
            ? new Line("  Delete this snippet? ", Style.Problem)
                .Add("y")
                .Add(" delete  ", Style.Dim)
                .Add("n")
                .Add(" keep", Style.Dim)
            : ScreenLayout.Footer(
                width,
                ("enter", options.Verb),
                options.Several ? ("tab", "mark") : ("↑↓", "move"),
                options.Manages ? ("^S", "copy") : null,
                CanChange ? ("^O", "edit") : null,
                CanChange ? ("^X", "delete") : null,
                ("esc", "cancel")
            );
}
