namespace Snip.Terminal;

/// <summary>
/// Only the terminal's own palette is used, and none of its yellow, white or black, so that any background suits.
/// </summary>
[Flags]
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Underline = 4,
    Reverse = 8,
    Accent = 16,
    Placeholder = 32,
    Quoted = 64,
    Problem = 128,
}

internal static class Styles
{
    public static bool ColourIsWanted { get; } = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    /// <summary>The escape sequence that switches from any style to this one.</summary>
    public static string Sequence(this Style style, bool colour)
    {
        var bold = style.HasFlag(Style.Bold) ? ";1" : "";
        var dim = style.HasFlag(Style.Dim) ? ";2" : "";
        var underline = style.HasFlag(Style.Underline) ? ";4" : "";
        var reverse = style.HasFlag(Style.Reverse) ? ";7" : "";
        var foreground = colour ? Foreground(style) : "";
        return $"\e[0{bold}{dim}{underline}{reverse}{foreground}m";
    }

    // A character has one colour, so where a style has several, the first of these wins.
    private static string Foreground(Style style)
    {
        const string Red = ";31";
        const string Green = ";32";
        const string Magenta = ";35";
        const string Cyan = ";36";
        if (style.HasFlag(Style.Problem))
        {
            return Red;
        }

        if (style.HasFlag(Style.Quoted))
        {
            return Green;
        }

        if (style.HasFlag(Style.Placeholder))
        {
            return Magenta;
        }

        return style.HasFlag(Style.Accent) ? Cyan : "";
    }
}
