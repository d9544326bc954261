using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>A snippet as a row in a list, and in full.</summary>
internal static class SnippetView
{
    private const Style Matched = Style.Accent | Style.Underline;
    private const int LongestDescription = 1000;
    private const int LongestOutput = 5000;

    /// <summary>A cut text shows at least this many cells of what matters in it.</summary>
    private const int LeastShown = 6;

    /// <summary>What matters is shown from its word's start, if that is no further back than this.</summary>
    private const int LongestLeadIn = 16;

    /// <param name="differsAt">Where the text parts from its neighbours. That stays visible if it is cut.</param>
    public static Line Description(
        Snippet snippet,
        Highlights highlights,
        int width,
        Style style = Style.Plain,
        int differsAt = 0
    )
    {
        var line = new Line();
        if (snippet.Name.Length > 0)
        {
            line.Add(Cut(snippet.Name, highlights, width, _ => style | Style.Accent));
            line.Add(snippet.Description.Length > 0 ? ": " : "", Style.Dim);
        }

        var room = Math.Max(1, width - line.Width);
        return line.Add(Cut(snippet.Description, highlights, room, _ => style, differsAt)).Fit(width);
    }

    public static Line Command(
        Snippet snippet,
        Highlights highlights,
        int width,
        Style style = Style.Plain,
        int differsAt = 0
    )
    {
        var styles = CommandColours.Placeholders(
            snippet.Command,
            Math.Min(snippet.Command.Length, Highlights.MostRead)
        );
        return Cut(snippet.Command, highlights, width, at => style | styles[at], differsAt);
    }

    /// <summary>A command that is no template.</summary>
    public static Line PlainCommand(string command, Highlights highlights, int width, Style style, int differsAt) =>
        Cut(command, highlights, width, _ => style, differsAt);

    public static Line Tags(Snippet snippet, Highlights highlights, int width) =>
        Cut(TagText(snippet), highlights, width, _ => Style.Dim);

    public static string TagText(Snippet snippet) => string.Join(' ', snippet.Tags.Select(tag => "#" + tag));

    /// <summary>The whole command and its saved output.</summary>
    public static List<Line> Preview(Snippet snippet, Highlights highlights, int width, bool withDescription)
    {
        var rows = new List<Line>();
        if (withDescription && snippet.Description.Length > 0)
        {
            rows.AddRange(PlainPreview(Clip(snippet.Description, LongestDescription), highlights, width));
        }

        var command = CommandColours.OfTemplate(snippet.Command, highlights.Find(snippet.Command).IsMarked);
        rows.AddRange(ScreenLayout.Indented(command, width));
        rows.AddRange(SavedOutput(Clip(snippet.Output, LongestOutput), width));
        return rows;
    }

    public static List<Line> PlainPreview(string text, Highlights highlights, int width)
    {
        var marked = highlights.Find(text).IsMarked;
        return ScreenLayout.Indented(new Line().Add(text, at => marked[at] ? Matched : Style.Plain), width);
    }

    /// <param name="said">The name of a program or flag, described by its man page.</param>
    public static Line ManualSentence(Snippet said, Highlights highlights, int width) =>
        new Line("  ").Add(
            Cut($"{said.Command}: {said.Description}", highlights, width - ScreenLayout.Margin, _ => Style.Dim)
        );

    public static IEnumerable<Line> SavedOutput(string output, int width) =>
        output.Length == 0
            ? []
            : new Line(output, Style.Dim)
                .Wrap(Math.Max(1, width - 4))
                .Select(row => new Line("  │ ", Style.Dim).Add(row));

    // Enough characters to fill the cells even if most are accents.
    private static string Clip(string text, int width) =>
        text.Length <= 4 * width ? text : text[..(4 * Math.Max(0, width))];

    /// <summary>A text that is too wide loses its end, or its middle if a difference or a match lies there.</summary>
    private static Line Cut(string text, Highlights highlights, int width, Func<int, Style> styleAt, int differsAt = 0)
    {
        text = text[..Math.Min(text.Length, Highlights.MostRead)];
        var marks = highlights.Find(text);
        Style StyleAt(int at) => marks.IsMarked[at] ? (styleAt(at) & Style.Bold) | Matched : styleAt(at);
        Line Part(int start, int end) => new Line().Add(Clip(text[start..end], width), at => StyleAt(start + at));
        bool IsCutOff(int at) => at > 0 && Part(0, at).Width + LeastShown > width;

        var whole = Part(0, text.Length);
        if (whole.Width <= width || width < 3 * LeastShown)
        {
            return whole.Fit(width);
        }

        differsAt = Math.Min(differsAt, text.Length - 1);
        var needed = IsCutOff(differsAt) ? differsAt : marks.Reach;
        if (!IsCutOff(needed))
        {
            return whole.Fit(width);
        }

        var tailStart = WordStart(text, needed, Math.Min(LongestLeadIn, width / 3));
        var tail = Part(tailStart, text.Length).Fit(width * 2 / 3);
        return Part(0, tailStart).Fit(width - tail.Width).Add(tail);
    }

    private static int WordStart(string text, int at, int mostBack)
    {
        var earliest = Math.Max(0, at - mostBack);
        var start = earliest + Math.Max(0, text.AsSpan(earliest..at).LastIndexOfAny(' ', '/'));
        return start > 0 && char.IsLowSurrogate(text[start]) ? start - 1 : start;
    }
}
