namespace Snip.Terminal;

internal sealed record ScreenContent(IReadOnlyList<Line> Lines, int CursorRow, int CursorColumn);

/// <summary>A state, a step for each key and a drawing. Nothing in one touches the terminal.</summary>
internal interface IScreen
{
    bool IsDone { get; }

    /// <summary>Esc and Ctrl-C never get here: the runner cancels the screen instead.</summary>
    void Step(Key key);

    /// <summary>Offers Esc to a screen that has a mode to leave first. True if it has taken the key.</summary>
    bool GoBack() => false;

    /// <param name="room">The most columns and rows that the drawing may take.</param>
    ScreenContent Draw(Size room);
}
