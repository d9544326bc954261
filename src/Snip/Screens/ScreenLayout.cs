using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The parts that all screens share, so that they look alike.</summary>
internal static class ScreenLayout
{
    public const int Margin = 2;

    // Two spaces before a key, and one between it and its action.
    private const int HintSpacing = 3;

    public static Line Pointer(bool here) => new(here ? "> " : "  ", here ? Style.Accent | Style.Bold : Style.Plain);

    /// <summary>The start of a form's row: the pointer if it has the focus, and its label.</summary>
    public static Line FieldLabel(string label, bool focused, int width)
    {
        var style = focused ? Style.Accent | Style.Bold : Style.Plain;
        return Pointer(focused).Add(new Line(label, style).Fit(width));
    }

    public static Line Rule(int width, string caption = "")
    {
        var label = new Line(caption.Length > 0 ? $" {caption} " : "", Style.Dim).Fit(Math.Max(0, width - 4));
        return new Line(new string('─', Math.Max(0, width - label.Width - 2)), Style.Dim)
            .Add(label)
            .Add("──", Style.Dim);
    }

    /// <summary>The keys, most needed first. The first and the last stay longest where they do not all fit.</summary>
    public static Line Footer(int width, params IEnumerable<(string Key, string Action)?> hints)
    {
        var shown = hints.OfType<(string Key, string Action)>().ToList();
        while (shown.Count > 1 && shown.Sum(hint => hint.Key.Length + hint.Action.Length + HintSpacing) > width)
        {
            shown.RemoveAt(Math.Max(1, shown.Count - 2));
        }

        var footer = new Line();
        foreach (var (key, action) in shown)
        {
            footer.Add("  ").Add(key).Add(" " + action, Style.Dim);
        }

        return footer.Fit(width);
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

    public static void PadTo(List<Line> rows, int count)
    {
        while (rows.Count < count)
        {
            rows.Add(new Line());
        }
    }
}
