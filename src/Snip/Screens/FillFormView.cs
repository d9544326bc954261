using Snip.Core.Text;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>Draws the placeholder form: its title, the fields, the focused one's suggestions, and the result.</summary>
internal sealed class FillFormView(string title, FillForm form)
{
    private const int MostSuggestions = 6;

    private int firstField;
    private int firstSuggestion;
    private int assistRows;
    private int commandScroll;
    private int commandOverflow;
    private string? shownWhole;

    /// <summary>A command can be accepted only once its last line has been on screen.</summary>
    public bool HasShownWhole(string command) => shownWhole == command;

    public bool ScrollCommand(int rows)
    {
        commandScroll = Math.Clamp(commandScroll + rows, 0, commandOverflow);
        return commandOverflow > 0;
    }

    public ScreenContent Draw(Size room)
    {
        var roomy = room.Rows >= 7;
        var preview = ScreenLayout.Indented(
            form.Preview(out var problem) is { } filled
                ? CommandColours.OfFilled(filled, form.Focused.Field.Name)
                : new Line(problem!, Style.Problem),
            room.Columns
        );
        List<Line> lines =
            roomy && title.Length > 0 ? [new Line("  " + MessageText.Excerpt(title, 500), Style.Bold)] : [];
        var free = room.Rows - lines.Count - (roomy ? 2 : 0);
        var leastPreview = Math.Min(preview.Count, Math.Max(1, free / 3));

        var fieldRows = Math.Clamp(free - leastPreview - Math.Min(3, free / 3), 1, form.Fields.Count);
        var labelWidth = Math.Min(room.Columns / 3, form.Fields.Max(field => new Line(field.Field.Label).Width));
        firstField = Math.Min(ScreenLayout.Scroll(firstField, form.Focus, fieldRows), form.Fields.Count - fieldRows);
        var (cursorRow, cursorColumn) = (lines.Count + form.Focus - firstField, 0);
        foreach (var field in form.Fields.Skip(firstField).Take(fieldRows))
        {
            var (row, column) = Row(field, labelWidth, room.Columns);
            lines.Add(row);
            cursorColumn = field == form.Focused ? column : cursorColumn;
        }

        // Suggestions go under their field. The room for them only ever grows, so that the result does not jump about below it.
        var mostAssist = Math.Max(0, free - fieldRows - leastPreview);
        var assist = Assist(labelWidth + ScreenLayout.Margin + 2, room.Columns, mostAssist);
        assistRows = Math.Min(mostAssist, Math.Max(assistRows, assist.Count));
        var fieldsEnd = lines.Count;
        lines.InsertRange(cursorRow + 1, assist.Take(assistRows));
        ScreenLayout.PadTo(lines, fieldsEnd + assistRows);

        lines.AddRange(
            roomy
                ?
                [
                    ScreenLayout.Rule(
                        room.Columns,
                        form.Fields.Count > fieldRows ? $"field {form.Focus + 1} of {form.Fields.Count}" : ""
                    ),
                ]
                : []
        );
        lines.AddRange(ScreenLayout.Window(preview, 0, free - fieldRows - assistRows));
        lines.AddRange(lines.Count < room.Rows ? [Footer(room.Columns)] : []);
        return new ScreenContent(lines, cursorRow, cursorColumn);
    }

    private (Line Row, int Cursor) Row(FormField field, int labelWidth, int width)
    {
        var focused = field == form.Focused;
        var row = ScreenLayout
            .Pointer(focused)
            .Add(new Line(field.Field.Label, focused ? Style.Accent | Style.Bold : Style.Plain).Fit(labelWidth))
            .PadTo(ScreenLayout.Margin + labelWidth + 2);
        var earlier = field
            .Earlier.TakeLast(20)
            .Aggregate(new Line(), (line, value) =>
                line.Add(form.Hides(field, value) ? "•••" : MessageText.Excerpt(value, 200)).Add(" · ", Style.Dim)
            );
        row.Add(earlier.FitEnd((width - row.Width) / 2));

        string?[] traits =
        [
            field.Field.Optional ? "optional" : null,
            field.Field.Repeatable ? "one or more" : null,
            field.Field.Secret ? "secret" : null,
            field.Raw ? "unquoted" : null,
        ];
        var remark = new Line(string.Join(", ", traits.OfType<string>()), field.Raw ? Style.Placeholder : Style.Dim);
        var (text, cursor) = field.Box.Draw(
            width - row.Width - (remark.Width > 0 && remark.Width < width / 3 ? remark.Width + 3 : 0),
            focused,
            form.Hides(field, field.Box.Text)
        );
        cursor += row.Width;
        return (row.Add(text).AddRight(remark, width), cursor);
    }

    private List<Line> Assist(int indent, int width, int most)
    {
        if (form.Status.ToAccept is { } hold)
        {
            var command = hold.Text;
            var subject = hold.IsOfCommand ? "This" : "A value for this";
            var rows = ScreenLayout.Indented(
                new Line($"{subject} came by import or sync. Ctrl-X lets it run, now and later:", Style.Accent),
                width
            );
            rows.AddRange(ScreenLayout.Indented(new Line(command), width, 4));
            commandOverflow = Math.Max(0, rows.Count - most);
            commandScroll = Math.Min(commandScroll, commandOverflow);
            shownWhole = commandScroll == commandOverflow && most > 0 ? command : shownWhole;
            return ScreenLayout.Window(rows, commandScroll, most, " (↓)");
        }

        var lines = form.Status switch
        {
            { Problem: { } problem } => ScreenLayout
                .Indented(new Line(problem, Style.Problem), width, indent)
                .Take(3)
                .ToList(),
            { Running: not null } when form.Focused.Suggestions.Count == 0 =>
            [
                new Line().PadTo(indent).Add("loading…", Style.Dim),
            ],
            _ => [],
        };
        var (all, selected) = (form.Focused.Suggestions, form.Focused.Selected);
        var count = Math.Min(all.Count, Math.Min(MostSuggestions, most - lines.Count));
        firstSuggestion = Math.Min(
            ScreenLayout.Scroll(firstSuggestion, Math.Max(0, selected), count),
            all.Count - count
        );
        for (var at = firstSuggestion; at < firstSuggestion + count; at++)
        {
            var left = all.Count - firstSuggestion - count;
            var remark = at == firstSuggestion + count - 1 && left > 0 ? $"{left} more" : all[at].Origin;
            var text = new Line(
                form.Hides(form.Focused, all[at].Text) ? "•••" : MessageText.Excerpt(all[at].Text, 500),
                at == selected ? Style.Accent : Style.Dim
            );
            lines.Add(
                new Line()
                    .PadTo(indent - 2)
                    .Add(at == selected ? "• " : "  ", Style.Accent)
                    .Add(text)
                    .AddRight(new Line(remark, Style.Dim), width)
            );
        }

        return lines;
    }

    private Line Footer(int width) =>
        ScreenLayout.Footer(
            width,
            ("enter", form.Focus == form.Fields.Count - 1 ? "accept" : "next"),
            form.Status.ToAccept is null ? null : ("^X", "let it run"),
            form.Focused.Field.Repeatable ? ("^O", "one more") : null,
            form.Focused.Suggestions.Count > 0 ? ("↑↓", "choose") : null,
            ("^R", form.Focused.Raw ? "quote" : "no quotes"),
            ("tab", "complete"),
            form.Focus > 0 ? ("shift-tab", "back") : null,
            ("esc", "cancel")
        );
}
