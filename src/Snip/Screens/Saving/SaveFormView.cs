using Snip.Core.Secrets;
using Snip.Core.Templates;
using Snip.Terminal;

namespace Snip.Screens.Saving;

/// <summary>Draws the save form: its fields, the command as it would be stored, and remarks on it.</summary>
internal sealed class SaveFormView(SaveForm form)
{
    private const int LabelWidth = 13;
    private const int LeastRowsForTitle = 9;
    private const int FooterRows = 1;
    private const int MostNamesListed = 50;
    private const int LeastRoomForSuggestions = 16;

    private int firstField;

    public ScreenContent Draw(Size room)
    {
        var hasTitle = room.Rows >= LeastRowsForTitle;
        var rowsAboveFooter = room.Rows - FooterRows;
        var review = ReviewCommand();
        var remarks = Remarks(review, room.Columns);
        var lines = new List<Line>();
        if (hasTitle)
        {
            lines.Add(new Line("  Save a snippet", Style.Bold));
        }

        // In a low window the fields make way for all of a failure's text, but for only one row of other remarks.
        var keptForRemarks = form.Failure is null ? 1 : remarks.Count;
        var fieldRows = Math.Clamp(rowsAboveFooter - keptForRemarks, 1, form.Fields.Count);
        firstField = Math.Min(ScreenLayout.Scroll(firstField, form.Focus, fieldRows), form.Fields.Count - fieldRows);
        var cursorRow = lines.Count + form.Focus - firstField;
        var cursorColumn = 0;
        for (var index = firstField; index < firstField + fieldRows; index++)
        {
            var focused = index == form.Focus && !form.IsChoosingWords;
            var (row, column) = FieldRow(form.Fields[index], focused, room.Columns);
            lines.Add(row);
            if (focused)
            {
                cursorColumn = column;
            }
        }

        if (hasTitle)
        {
            lines.Add(ScreenLayout.Rule(room.Columns));
        }

        var freeRows = rowsAboveFooter - lines.Count;
        var shownRemarks = remarks.Take(Math.Max(1, freeRows)).ToList();
        var command = ScreenLayout.Indented(review.Command, room.Columns);
        lines.AddRange(ScreenLayout.Window(command, 0, freeRows - shownRemarks.Count));
        lines.AddRange(shownRemarks);
        lines.Add(Footer(room.Columns));
        return new ScreenContent(lines, cursorRow, cursorColumn);
    }

    private (Line Row, int CursorColumn) FieldRow(SaveField field, bool focused, int width)
    {
        var labelWidth = Math.Min(LabelWidth, width / 3);
        var row = ScreenLayout.FieldLabel(field.Label, focused, labelWidth - 1).PadTo(ScreenLayout.Margin + labelWidth);
        var (text, column) = field.Box.Draw(
            width - row.Width,
            focused,
            suggested: focused ? form.RestOfSuggestion : ""
        );
        var cursorColumn = row.Width + column;
        row.Add(text);
        if (focused && text.Width == 0)
        {
            row.Add(field.Hint, Style.Dim);
        }

        var others = focused ? form.Suggestions.FindAll(name => name != field.Box.Text) : [];
        if (others.Count > 0 && row.Width + LeastRoomForSuggestions <= width)
        {
            var listed = new Line($"   in use: {string.Join(", ", others.Take(MostNamesListed))}", Style.Dim);
            row.Add(listed.Fit(width - row.Width));
        }

        return (row, cursorColumn);
    }

    private static Line PlaceholderSummary(IEnumerable<string> names)
    {
        var listed = string.Join(", ", names.Take(MostNamesListed));
        if (listed.Length == 0)
        {
            return new Line("No placeholders. Write <name> or <name=default> for one.", Style.Dim);
        }

        return new Line("Placeholders: ", Style.Dim).Add(listed, Style.Placeholder);
    }

    private static Line Offer(WordChoice words)
    {
        var names = string.Join(", ", words.Offered.Take(MostNamesListed).Select(spot => spot.Name));
        return new Line("^O")
            .Add(" makes the underlined words placeholders: ", Style.Dim)
            .Add(names, Style.Placeholder);
    }

    private static Line CurrentWord(WordChoice words)
    {
        var spot = words.Current;
        if (words.IsChosen(spot))
        {
            return new Line("Space puts the word back.", Style.Dim);
        }

        return new Line("Space makes it ", Style.Dim).Add($"<{spot.Name}>", Style.Placeholder).Add(".", Style.Dim);
    }

    private Review ReviewCommand()
    {
        var typed = form.Draft.Snippet.Command;
        try
        {
            var stored = form.StoredCommand();
            var names = Template.Parse(stored).Names.ToList();
            var words = form.Words;
            var summary = form.IsLiteral
                ? new Line("Literal text: it comes back exactly as it is.", Style.Dim)
                : PlaceholderSummary(names);
            if (form.IsChoosingWords)
            {
                return new Review(CommandColours.OfWords(words, words.Current), CurrentWord(words));
            }

            if (words.Offered.Count > 0)
            {
                var hasNothingToSay = names.Count == 0 && !form.IsLiteral;
                var offer = hasNothingToSay ? Offer(words) : summary.Add("\n").Add(Offer(words));
                return new Review(CommandColours.OfWords(words, current: null), offer);
            }

            return new Review(
                form.IsLiteral ? CommandColours.OfText(typed) : CommandColours.OfTemplate(stored),
                summary
            );
        }
        catch (SnipException problem)
        {
            return new Review(CommandColours.OfText(typed), new Line(problem.Message, Style.Problem));
        }
    }

    private List<Line> Remarks(Review review, int width)
    {
        var first = form.Failure is null ? review.Summary : new Line(form.Failure, Style.Problem);
        var rows = ScreenLayout.Indented(first, width);
        if (SecretFinder.Warning(form.Draft.Snippet.Command) is { } warning)
        {
            rows.AddRange(ScreenLayout.Indented(new Line("Careful: " + warning, Style.Problem), width));
        }

        return rows;
    }

    private Line Footer(int width)
    {
        if (form.IsChoosingWords)
        {
            return ScreenLayout.Footer(
                width,
                ("space", "switch"),
                ("←→", "word"),
                ("enter", "save"),
                ("^O", "all"),
                ("esc", "back")
            );
        }

        return ScreenLayout.Footer(
            width,
            ("enter", "save"),
            ("^R", form.IsLiteral ? "use placeholders" : "literal text"),
            ("tab", "next field"),
            ("^X", "choose words"),
            ("esc", "cancel")
        );
    }

    private sealed record Review(Line Command, Line Summary);
}
