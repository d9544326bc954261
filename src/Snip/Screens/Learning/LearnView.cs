using Snip.Core.Search;
using Snip.History.Learning;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Screens.Learning;

/// <summary>Draws the proposals: a title, a row for each, the current one's examples, and the keys.</summary>
internal sealed class LearnView(LearnScreen screen, int historyLength)
{
    private const int TitleAndFooterRows = 2;
    private const int DetailRows = 5;
    private const int LeastRowsForDetails = 12;
    private const int UsesWidth = 5;
    private const int Gap = 2;

    private int firstShown;

    /// <summary>How many rows the list had room for when it was last drawn.</summary>
    public int ListRows { get; private set; } = 1;

    public ScreenContent Draw(Size room)
    {
        var hasDetails = room.Rows >= LeastRowsForDetails;
        var free = room.Rows - TitleAndFooterRows - (hasDetails ? 1 + DetailRows : 0);
        ListRows = Math.Clamp(free, 1, screen.Rows.Count);
        firstShown = ScreenLayout.Scroll(firstShown, screen.Selected, ListRows);

        List<Line> lines = [Title(room.Columns)];
        lines.AddRange(screen.Rows.Skip(firstShown).Take(ListRows).Select(row => Row(row, room.Columns)));
        if (hasDetails)
        {
            lines.AddRange(Details(screen.Current, room.Columns));
        }

        lines.Add(Footer(room.Columns));
        return new ScreenContent(lines, 1 + screen.Selected - firstShown, 0);
    }

    private static Line Mark(Verdict verdict) =>
        verdict switch
        {
            Verdict.Keep => new Line("[x]", Style.Accent | Style.Bold),
            Verdict.Dismiss => new Line(" - ", Style.Problem),
            _ => new Line("[ ]", Style.Dim),
        };

    private static List<Line> Details(ProposalRow row, int width)
    {
        var snippet = row.Draft.Snippet;
        var caption =
            row.Verdict == Verdict.Dismiss ? "will not be proposed again" : $"typed {row.Proposal.Uses} times";
        var lines = new List<Line>();
        if (snippet.Description.Length > 0)
        {
            lines.Add(new Line("  " + snippet.Description, Style.Bold).Fit(width));
        }

        lines.AddRange(ScreenLayout.Indented(CommandColours.OfTemplate(snippet.Command), width));
        lines.AddRange(Examples(row.Proposal).Select(example => example.Fit(width)));
        var shown = lines.Take(DetailRows).ToList();
        ScreenLayout.PadTo(shown, DetailRows);
        return [ScreenLayout.Rule(width, caption), .. shown];
    }

    private static IEnumerable<Line> Examples(Proposal proposal) =>
        proposal
            .Examples.Where(example => example != proposal.Command)
            .Select(example => new Line("    " + example, Style.Dim));

    private Line Title(int width)
    {
        var title = new Line("  What you keep needing", Style.Bold);
        title.Add($", from {MessageText.Count(historyLength, "command")}", Style.Dim);
        var position = new Line($"{screen.Selected + 1}/{screen.Rows.Count}", Style.Dim);
        return title.Fit(width).AddRight(position, width);
    }

    private Line Row(ProposalRow row, int width)
    {
        var isCurrent = row == screen.Current;
        var style = isCurrent ? Style.Bold : Style.Plain;
        if (row.Verdict == Verdict.Dismiss)
        {
            style = Style.Dim;
        }

        var line = ScreenLayout.Pointer(isCurrent).Add(Mark(row.Verdict));
        line.Add($"{row.Proposal.Uses}×".PadLeft(UsesWidth) + "  ", Style.Dim);
        line.Add(SnippetView.Command(row.Draft.Snippet, Highlights.None, width - line.Width, style));
        var description = new Line(row.Draft.Snippet.Description, Style.Dim);
        var room = width - line.Width - Gap;
        return room >= width / 4 ? line.AddRight(description.Fit(room), width) : line.Fit(width);
    }

    private Line Footer(int width)
    {
        var kept = screen.With(Verdict.Keep).Count;
        var enter = kept > 0 ? $"save {kept}" : "finish";
        return ScreenLayout.Footer(
            width,
            ("enter", screen.HasVerdicts ? enter : "save it"),
            ("space", "mark"),
            ("e", "edit"),
            ("d", "never again"),
            ("a", "mark all"),
            ("esc", "cancel")
        );
    }
}
