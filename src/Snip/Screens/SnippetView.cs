using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>A snippet as a row in a list, and in full.</summary>
internal static class SnippetView
{
    private const int LongestDescription = 1000;
    private const int LongestOutput = 5000;

    public static Line Description(Snippet snippet, Query query, int width, Style style = Style.Plain)
    {
        var line = new Line();
        if (snippet.Name.Length > 0)
        {
            line.Add(Highlighted(snippet.Name, query, width, _ => style | Style.Accent));
            line.Add(snippet.Description.Length > 0 ? ": " : "", Style.Dim);
        }

        return line.Add(Highlighted(snippet.Description, query, width, _ => style)).Fit(width);
    }

    public static Line Command(Snippet snippet, Query query, int width, Style style = Style.Plain)
    {
        var styles = CommandColours.Placeholders(snippet.Command, Clip(snippet.Command, width).Length);
        return Highlighted(snippet.Command, query, width, at => style | styles[at]).Fit(width);
    }

    /// <summary>A command that is no template.</summary>
    public static Line PlainCommand(string command, Query query, int width, Style style) =>
        Highlighted(command, query, width, _ => style).Fit(width);

    public static Line Tags(Snippet snippet, Query query, int width) =>
        Highlighted(TagText(snippet), query, width, _ => Style.Dim).Fit(width);

    public static string TagText(Snippet snippet) => string.Join(' ', snippet.Tags.Select(tag => "#" + tag));

    /// <summary>The whole command and its saved output.</summary>
    public static List<Line> Preview(Snippet snippet, int width, bool withDescription)
    {
        var rows = new List<Line>();
        if (withDescription && snippet.Description.Length > 0)
        {
            rows.AddRange(ScreenLayout.Indented(new Line(Clip(snippet.Description, LongestDescription)), width));
        }

        rows.AddRange(ScreenLayout.Indented(CommandColours.OfTemplate(snippet.Command), width));
        rows.AddRange(SavedOutput(Clip(snippet.Output, LongestOutput), width));
        return rows;
    }

    public static IEnumerable<Line> SavedOutput(string output, int width) =>
        output.Length == 0
            ? []
            : new Line(output, Style.Dim)
                .Wrap(Math.Max(1, width - 4))
                .Select(row => new Line("  │ ", Style.Dim).Add(row));

    // Enough characters to fill the cells even if most are accents.
    private static string Clip(string text, int width) =>
        text.Length <= 4 * width ? text : text[..(4 * Math.Max(0, width))];

    private static Line Highlighted(string text, Query query, int width, Func<int, Style> styleAt)
    {
        text = Clip(text, width);
        var matched = Highlights.Find(query, text);
        return new Line().Add(text, at =>
            matched[at] ? (styleAt(at) & Style.Bold) | Style.Accent | Style.Underline : styleAt(at)
        );
    }
}
