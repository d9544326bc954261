using Snip.Core.Search;
using Snip.Core.Text;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The three looks of `list`: a table, whole snippets, and plain lines for a pipe.</summary>
internal static class SnippetTable
{
    private const int Gap = 2;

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
        int Widest(Func<Entry, Line> cell, int least) =>
            entries.Take(2000).Select(entry => cell(entry).Width).Append(least).Max();
        var none = new Query("");
        var tagsWidth = width >= 110 ? Widest(entry => SnippetView.Tags(entry.Snippet, none, width / 8), 4) : 0;
        var usesWidth = width >= 50 ? Widest(entry => new Line($"{entry.Use.Count}"), 4) : 0;
        var dateWidth = width >= 70 ? 10 : 0;
        var room =
            width
            - 8
            - Gap
            - new[] { tagsWidth, usesWidth, dateWidth }.Where(column => column > 0).Sum(column => column + Gap)
            - Gap;
        var commandNeeds = Widest(entry => SnippetView.Command(entry.Snippet, none, room), 7);
        var descriptionWidth = Math.Min(
            Widest(entry => SnippetView.Description(entry.Snippet, none, room), 11),
            Math.Max(room * 45 / 100, room - commandNeeds)
        );
        var commandWidth = Math.Min(commandNeeds, room - descriptionWidth);

        Line Row(params Line[] cells) =>
            cells
                .Zip([8, descriptionWidth, commandWidth, tagsWidth, usesWidth, dateWidth])
                .Where(cell => cell.Second > 0)
                .Aggregate((Line: new Line(), At: 0), (row, cell) =>
                    (
                        row.Line.PadTo(cell.First.Width > 0 ? row.At : 0).Add(cell.First.Fit(cell.Second)),
                        row.At + cell.Second + Gap
                    )
                )
                .Line;

        var rows = entries.Select(entry =>
            Row(
                new Line($"{entry.Snippet.Id}", Style.Dim),
                SnippetView.Description(entry.Snippet, query, descriptionWidth),
                SnippetView.Command(entry.Snippet, query, commandWidth),
                SnippetView.Tags(entry.Snippet, query, tagsWidth),
                new Line($"{entry.Use.Count}".PadLeft(usesWidth), Style.Dim),
                new Line(Date(entry), Style.Dim)
            )
        );
        return entries.Count == 0
            ? []
            : rows.Prepend(
                Row([
                    .. ((string[])["ID", "DESCRIPTION", "COMMAND", "TAGS", "USES", "CREATED"]).Select(
                        heading => new Line(heading, Style.Bold)
                    ),
                ])
            );
    }

    /// <param name="width">Null for a pipe, where nothing is wrapped or cut.</param>
    public static IEnumerable<Line> Long(IEnumerable<Entry> entries, int? width) =>
        entries.SelectMany(
            (entry, index) =>
            {
                var snippet = entry.Snippet;
                string[] facts =
                [
                    $"{snippet.Id}",
                    snippet.Name,
                    entry.Collection.Name,
                    Date(entry),
                    MessageText.Count(entry.Use.Count, "use"),
                    SnippetView.TagText(snippet),
                ];
                var room = width ?? int.MaxValue;
                return (IEnumerable<Line>)
                    [
                        .. index > 0 ? [new Line()] : (Line[])[],
                        .. snippet.Description.Length > 0 ? new Line(snippet.Description, Style.Bold).Wrap(room) : [],
                        .. new Line(string.Join(" · ", facts.Where(fact => fact.Length > 0)), Style.Dim).Wrap(room),
                        .. ScreenLayout.Indented(
                            width is null ? new Line(snippet.Command) : CommandColours.OfTemplate(snippet.Command),
                            room
                        ),
                        .. SnippetView.SavedOutput(snippet.Output, room),
                    ];
            }
        );

    private static string Date(Entry entry) => $"{entry.Snippet.Created?.ToLocalTime():yyyy-MM-dd}";
}
