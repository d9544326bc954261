namespace Snip.Terminal;

internal sealed record ScreenContent(IReadOnlyList<Line> Lines, int CursorRow, int CursorColumn);

/// <summary>A state, a step for each key and a drawing. Nothing in one touches the terminal.</summary>
internal interface IScreen
{
    bool IsDone { get; }

    /// <summary>Esc and Ctrl-C never get here: they cancel whatever is on stage.</summary>
    void Step(Key key);

    /// <param name="room">All that may be used.</param>
    ScreenContent Draw(Size room);
}
