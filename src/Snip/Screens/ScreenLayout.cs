using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The parts that all screens share, so that they look alike.</summary>
internal static class ScreenLayout
{
    public const int Margin = 2;

    public static Line Pointer(bool here) => new(here ? "> " : "  ", here ? Style.Accent | Style.Bold : Style.Plain);

    public static Line Rule(int width, string caption = "")
    {
        var label = new Line(caption.Length > 0 ? $" {caption} " : "", Style.Dim).Fit(Math.Max(0, width - 4));
        return new Line(new string('─', Math.Max(0, width - label.Width - 2)), Style.Dim)
            .Add(label)
            .Add("──", Style.Dim);
    }

    /// <summary>
    /// The keys, most needed first. Those that do not fit are left out, in a narrow window also the obvious
    /// Enter, but never the last.
    /// </summary>
    public static Line Footer(int width, params IEnumerable<(string Key, string Action)?> hints)
    {
        var shown = hints.OfType<(string Key, string Action)>().ToList();
        while (shown.Count > 1 && shown.Sum(hint => hint.Key.Length + hint.Action.Length + 3) > width)
        {
            shown.RemoveAt(shown.Count is > 2 and <= 4 && shown[0].Key == "enter" ? 0 : shown.Count - 2);
        }

        return shown
            .Aggregate(new Line(), (line, hint) => line.Add("  ").Add(hint.Key).Add(" " + hint.Action, Style.Dim))
            .Fit(width);
    }

    public static List<Line> Indented(Line text, int width, int margin = Margin) =>
        text.Wrap(Math.Max(1, width - margin)).ConvertAll(row => new Line().PadTo(margin).Add(row));

    /// <summary>At most so many rows from a given one on, the last of which then says how many are left.</summary>
    public static List<Line> Window(List<Line> rows, int first, int most, string hint = "")
    {
        var shown = rows.Skip(first).Take(Math.Max(0, most)).ToList();
        if (first + shown.Count < rows.Count && shown.Count > 1)
        {
            shown[^1] = new Line($"  … {rows.Count - first - shown.Count + 1} more lines{hint}", Style.Dim);
        }

        return shown;
    }

    /// <summary>The first row to show so that the chosen one is in view, moving as little as possible.</summary>
    public static int Scroll(int first, int chosen, int rows) =>
        Math.Max(0, Math.Clamp(first, chosen - Math.Max(1, rows) + 1, chosen));

    public static void PadTo(List<Line> rows, int count) =>
        rows.AddRange(Enumerable.Range(0, Math.Max(0, count - rows.Count)).Select(_ => new Line()));
}
