namespace Snip.Terminal;

/// <summary>The control sequences that snip sends to a terminal.</summary>
internal static class EscapeCodes
{
    public const string HideCursor = "\e[?25l";
    public const string ShowCursor = "\e[?25h";
    public const string WrapOff = "\e[?7l";
    public const string WrapOn = "\e[?7h";
    public const string BracketedPasteOn = "\e[?2004h";
    public const string BracketedPasteOff = "\e[?2004l";
    public const string EraseRestOfLine = "\e[K";
    public const string EraseRestOfScreen = "\e[J";
    public const string ResetStyle = "\e[0m";
    public const string UpOneRow = "\e[A";

    public const string InsertRow = "\e[L";

    public static string Down(int rows) => rows > 0 ? $"\e[{rows}B" : "";

    public static string Up(int rows) => rows > 0 ? $"\e[{rows}A" : "";

    /// <param name="column">Counted from 0.</param>
    public static string ToColumn(int column) => $"\e[{column + 1}G";
}
