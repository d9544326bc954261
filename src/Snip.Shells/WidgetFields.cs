namespace Snip.Shells;

/// <summary>A widget's input as four texts, each ended by a NUL. The last one's meaning is the dialect's.</summary>
internal sealed record WidgetFields(string BeforeCursor, string Line, string PreviousCommand, string Extra)
{
    public static WidgetFields? Parse(string input) =>
        input.Split('\0') is [var before, var line, var previous, var extra, ""]
            ? new WidgetFields(before, line, previous, extra)
            : null;

    public PromptLine ToPromptLine() => new(Line, Math.Min(BeforeCursor.Length, Line.Length), PreviousCommand);
}
