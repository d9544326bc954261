namespace Snip.Terminal;

/// <summary>Only the terminal's own palette is used, and none of its yellow, white or black, so that any background suits.</summary>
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

    public static string Sequence(this Style style, bool colour) =>
        string.Concat(
            "\e[0",
            style.HasFlag(Style.Bold) ? ";1" : "",
            style.HasFlag(Style.Dim) ? ";2" : "",
            style.HasFlag(Style.Underline) ? ";4" : "",
            style.HasFlag(Style.Reverse) ? ";7" : "",
            !colour ? ""
                : style >= Style.Problem ? ";31"
                : style >= Style.Quoted ? ";32"
                : style >= Style.Placeholder ? ";35"
                : style >= Style.Accent ? ";36"
                : "",
            "m"
        );
}
