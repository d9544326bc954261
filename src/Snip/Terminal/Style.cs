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

    // A character has one colour, so where a style has several, the first of these wins: red, green, magenta, cyan.
    private static string Foreground(Style style) =>
        style switch
        {
            _ when style.HasFlag(Style.Problem) => ";31",
            _ when style.HasFlag(Style.Quoted) => ";32",
            _ when style.HasFlag(Style.Placeholder) => ";35",
            _ when style.HasFlag(Style.Accent) => ";36",
            _ => "",
        };
}
