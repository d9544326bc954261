using Snip.Core.Search;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The three looks of `list`: a table, whole snippets, and plain lines for a pipe.</summary>
internal static class SnippetTable
{
    private const int Gap = 2;
    private const int IdWidth = 8;
    private const int DateWidth = 10;
    private const int NarrowestForTags = 110;
    private const int NarrowestForDate = 70;
    private const int NarrowestForUses = 50;
    private const int MostMeasured = 2000;

    private static readonly string[] Headings = ["ID", "DESCRIPTION", "COMMAND", "TAGS", "USES", "CREATED"];

    public static string Plain(Entry entry) =>
        string.Join(
            '\t',
            new[]
            {
                $"{entry.Snippet.Id}",
                $"{entry.Use.Count}",
                Date(entry),
                entry.Snippet.Name,
                entry.Snippet.Description,
                entry.Snippet.Command,
                string.Join(',', entry.Snippet.Tags),
            }.Select(field => ControlSymbols.Show(field))
        );

    /// <summary>A narrow window drops the tags, then the date, then the uses.</summary>
    public static IEnumerable<Line> Rows(List<Entry> entries, Query query, int width)
    {
        if (entries.Count == 0)
        {
            yield break;
        }

        var widths = Measure(entries, width);
        yield return Row(widths, [.. Headings.Select(heading => new Line(heading, Style.Bold))]);
        foreach (var entry in entries)
        {
            var highlights = new Highlights(query, entry.Snippet);
            Line[] cells =
            [
                new Line($"{entry.Snippet.Id}", Style.Dim),
                SnippetView.Description(entry.Snippet, highlights, widths.Description),
                SnippetView.Command(entry.Snippet, highlights, widths.Command),
                SnippetView.Tags(entry.Snippet, highlights, widths.Tags),
                new Line($"{entry.Use.Count}".PadLeft(widths.Uses), Style.Dim),
                new Line(Date(entry), Style.Dim),
            ];
            yield return Row(widths, cells);
        }
    }

    /// <param name="width">Null for a pipe, where nothing is wrapped or cut.</param>
    public static IEnumerable<Line> Long(IEnumerable<Entry> entries, int? width)
    {
        foreach (var (index, entry) in entries.Index())
        {
            if (index > 0)
            {
                yield return new Line();
            }

            foreach (var line in Whole(entry, width))
            {
                yield return line;
            }
        }
    }

    private static List<Line> Whole(Entry entry, int? width)
    {
        var snippet = entry.Snippet;
        var room = width ?? int.MaxValue;
        var lines = new List<Line>();
        if (snippet.Description.Length > 0)
        {
            lines.AddRange(new Line(snippet.Description, Style.Bold).Wrap(room));
        }

        string[] facts =
        [
            $"{snippet.Id}",
            snippet.Name,
            entry.Collection.Name,
            Date(entry),
            MessageText.Count(entry.Use.Count, "use"),
            SnippetView.TagText(snippet),
        ];
        lines.AddRange(new Line(string.Join(" · ", facts.Where(fact => fact.Length > 0)), Style.Dim).Wrap(room));
        var command = width is null ? new Line(snippet.Command) : CommandColours.OfTemplate(snippet.Command);
        lines.AddRange(ScreenLayout.Indented(command, room));
        lines.AddRange(SnippetView.SavedOutput(snippet.Output, room));
        return lines;
    }

    private static Widths Measure(List<Entry> entries, int width)
    {
        int Widest(Func<Entry, Line> cell, string heading) =>
            entries.Take(MostMeasured).Select(entry => cell(entry).Width).Append(heading.Length).Max();

        var none = Highlights.None;
        var tags =
            width >= NarrowestForTags ? Widest(entry => SnippetView.Tags(entry.Snippet, none, width / 8), "TAGS") : 0;
        var uses = width >= NarrowestForUses ? Widest(entry => new Line($"{entry.Use.Count}"), "USES") : 0;
        var date = width >= NarrowestForDate ? DateWidth : 0;
        int[] fixedColumns = [IdWidth, tags, uses, date];
        var room = width - Gap - fixedColumns.Where(column => column > 0).Sum(column => column + Gap);
        var commandNeeds = Widest(entry => SnippetView.Command(entry.Snippet, none, room), "COMMAND");
        var descriptionNeeds = Widest(entry => SnippetView.Description(entry.Snippet, none, room), "DESCRIPTION");
        var description = Math.Min(descriptionNeeds, Math.Max(room * 45 / 100, room - commandNeeds));
        return new Widths(description, Math.Min(commandNeeds, room - description), tags, uses, date);
    }

    private static Line Row(Widths widths, Line[] cells)
    {
        int[] columns = [IdWidth, widths.Description, widths.Command, widths.Tags, widths.Uses, widths.Date];
        var line = new Line();
        var start = 0;
        foreach (var (cell, width) in cells.Zip(columns))
        {
            if (width <= 0)
            {
                continue;
            }

            // An empty cell is not padded, so that no line ends in spaces.
            if (cell.Width > 0)
            {
                line.PadTo(start).Add(cell.Fit(width));
            }

            start += width + Gap;
        }

        return line;
    }

    private static string Date(Entry entry) => $"{entry.Snippet.Created?.ToLocalTime():yyyy-MM-dd}";

    /// <summary>A column of width 0 is left out.</summary>
    private sealed record Widths(int Description, int Command, int Tags, int Uses, int Date);
}
