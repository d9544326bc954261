using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Screens.Filling;

/// <summary>Draws the placeholder form: its title, the fields, the focused one's suggestions, and the result.</summary>
internal sealed class FillFormView(string title, FillForm form, ConsentView consent)
{
    private const string Mask = "•••";
    private const int LeastRowsForTitle = 7;
    private const int RuleAndFooterRows = 2;
    private const int RowsKeptForSuggestions = 3;
    private const int MostSuggestions = 6;
    private const int MostProblemRows = 3;
    private const int MostEarlierValues = 20;
    private const int MostEarlierCharacters = 200;
    private const int MostCharacters = 500;
    private const int LabelGap = 2;
    private const int TraitsGap = 3;

    private int firstField;
    private int firstSuggestion;
    private int dropDownRows;

    public ScreenContent Draw(Size room)
    {
        var isRoomy = room.Rows >= LeastRowsForTitle;
        var lines = new List<Line>();
        if (isRoomy && title.Length > 0)
        {
            lines.Add(new Line("  " + MessageText.Excerpt(title, MostCharacters), Style.Bold));
        }

        // The preview and the suggestions can each claim up to a third of the rows before the fields get theirs.
        var preview = ScreenLayout.Indented(Preview(), room.Columns);
        var freeRows = room.Rows - lines.Count - (isRoomy ? RuleAndFooterRows : 0);
        var keptForPreview = Math.Min(preview.Count, Math.Max(1, freeRows / 3));
        var keptForSuggestions = Math.Min(RowsKeptForSuggestions, freeRows / 3);
        var fieldRows = Math.Clamp(freeRows - keptForPreview - keptForSuggestions, 1, form.Fields.Count);

        var labelWidth = Math.Min(room.Columns / 3, form.Fields.Max(field => new Line(field.Field.Label).Width));
        firstField = Math.Min(ScreenLayout.Scroll(firstField, form.Focus, fieldRows), form.Fields.Count - fieldRows);
        var cursorRow = lines.Count + form.Focus - firstField;
        var cursorColumn = 0;
        foreach (var field in form.Fields.Skip(firstField).Take(fieldRows))
        {
            var (row, column) = FieldRow(field, labelWidth, room.Columns);
            lines.Add(row);
            if (field == form.Focused)
            {
                cursorColumn = column;
            }
        }

        // The room for the drop-down only ever grows, so that the preview below it does not jump about.
        var mostDropDownRows = Math.Max(0, freeRows - fieldRows - keptForPreview);
        var dropDown = DropDown(ValueColumn(labelWidth), room.Columns, mostDropDownRows);
        dropDownRows = Math.Min(mostDropDownRows, Math.Max(dropDownRows, dropDown.Count));
        var fieldsEnd = lines.Count;
        lines.InsertRange(cursorRow + 1, dropDown.Take(dropDownRows));
        ScreenLayout.PadTo(lines, fieldsEnd + dropDownRows);

        if (isRoomy)
        {
            var position = form.Fields.Count > fieldRows ? $"field {form.Focus + 1} of {form.Fields.Count}" : "";
            lines.Add(ScreenLayout.Rule(room.Columns, position));
        }

        lines.AddRange(ScreenLayout.Window(preview, 0, freeRows - fieldRows - dropDownRows));
        if (lines.Count < room.Rows)
        {
            lines.Add(ScreenLayout.Footer(room.Columns, KeyHints()));
        }

        return new ScreenContent(lines, cursorRow, cursorColumn);
    }

    private static int ValueColumn(int labelWidth) => ScreenLayout.Margin + labelWidth + LabelGap;

    private static Line Traits(FormField field)
    {
        string?[] traits =
        [
            field.Field.Optional ? "optional" : null,
            field.Field.Repeatable ? "one or more" : null,
            field.Field.Secret ? "secret" : null,
            field.Raw ? "unquoted" : null,
        ];
        return new Line(string.Join(", ", traits.OfType<string>()), field.Raw ? Style.Placeholder : Style.Dim);
    }

    private Line Preview()
    {
        var filled = form.Preview(out var problem);
        return filled is null
            ? new Line(problem!, Style.Problem)
            : CommandColours.OfFilled(filled, form.Focused.Field.Name);
    }

    private (Line Row, int CursorColumn) FieldRow(FormField field, int labelWidth, int width)
    {
        var focused = field == form.Focused;
        var row = ScreenLayout.FieldLabel(field.Field.Label, focused, labelWidth).PadTo(ValueColumn(labelWidth));
        row.Add(EarlierValues(field).FitEnd((width - row.Width) / 2));

        var traits = Traits(field);
        var boxWidth = width - row.Width;
        if (traits.Width > 0 && traits.Width < width / 3)
        {
            boxWidth -= traits.Width + TraitsGap;
        }

        var masked = form.Hides(field, field.Box.Text);
        var (text, column) = field.Box.Draw(boxWidth, focused, masked, focused ? form.RestOfSuggestion : "");
        if (focused && form.RemarksOnEmpty)
        {
            text = new Line("empty; Enter again leaves it so", Style.Problem).Fit(boxWidth);
        }

        var cursorColumn = row.Width + column;
        return (row.Add(text).AddRight(traits, width), cursorColumn);
    }

    private Line EarlierValues(FormField field)
    {
        var line = new Line();
        foreach (var value in field.Earlier.TakeLast(MostEarlierValues))
        {
            line.Add(Shown(field, value, MostEarlierCharacters)).Add(" · ", Style.Dim);
        }

        return line;
    }

    private string Shown(FormField field, string value, int mostCharacters) =>
        form.Hides(field, value) ? Mask : MessageText.Excerpt(value, mostCharacters);

    // What stands under the focused field: a command to accept, or else its status and suggestions.
    private List<Line> DropDown(int indent, int width, int mostRows)
    {
        if (form.Status.ToAccept is { } hold)
        {
            return consent.Draw(hold, width, mostRows);
        }

        var status = StatusRows(indent, width);
        return [.. status, .. SuggestionRows(indent, width, mostRows - status.Count)];
    }

    private List<Line> StatusRows(int indent, int width)
    {
        if (form.Status.Problem is { } problem)
        {
            return [.. ScreenLayout.Indented(new Line(problem, Style.Problem), width, indent).Take(MostProblemRows)];
        }

        if (form.IsCompleting || (form.Status.Running is not null && form.Focused.Suggestions.Count == 0))
        {
            return [new Line().PadTo(indent).Add("loading…", Style.Dim)];
        }

        return [];
    }

    private List<Line> SuggestionRows(int indent, int width, int mostRows)
    {
        var all = form.Focused.Suggestions;
        var selected = form.Focused.Selected;
        var count = Math.Min(all.Count, Math.Min(MostSuggestions, mostRows));
        firstSuggestion = Math.Min(ScreenLayout.Scroll(firstSuggestion, selected ?? 0, count), all.Count - count);
        var end = firstSuggestion + count;
        var rows = new List<Line>();
        for (var index = firstSuggestion; index < end; index++)
        {
            var isSelected = index == selected;
            var bullet = isSelected ? "• " : "  ";
            var row = new Line().PadTo(indent - bullet.Length).Add(bullet, Style.Accent);
            row.Add(Shown(form.Focused, all[index].Text, MostCharacters), isSelected ? Style.Accent : Style.Plain);

            var hasMoreBelow = index == end - 1 && end < all.Count;
            var remark = hasMoreBelow ? $"{all.Count - end} more" : all[index].Origin;
            rows.Add(row.AddRight(new Line(remark, Style.Dim), width));
        }

        return rows;
    }

    private IEnumerable<(string Key, string Action)?> KeyHints()
    {
        yield return ("enter", form.Focus == form.Fields.Count - 1 ? "accept" : "next");
        if (form.Status.ToAccept is not null)
        {
            yield return ("^X", "let it run");
        }

        if (form.Focused.Field.Repeatable)
        {
            yield return ("^O", "one more");
        }

        if (form.RestOfSuggestion.Length > 0)
        {
            yield return ("→", "take");
        }

        if (form.Focused.Suggestions.Count > 0)
        {
            yield return ("↑↓", "choose");
        }

        yield return ("^R", form.Focused.Raw ? "quote" : "no quotes");
        yield return ("tab", "complete");
        if (form.Focus > 0)
        {
            yield return ("shift-tab", "previous");
        }

        yield return ("esc", form.FollowsPicker ? "back" : "cancel");
    }
}
