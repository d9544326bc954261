using Snip.Terminal;

namespace Snip.Screens;

/// <summary>
/// A text, and answers that are each given by their first letter. Enter gives the first. With no
/// answers, any key closes it.
/// </summary>
internal sealed class Question(Line text, params string[] answers) : IScreen
{
    private int firstRow;

    public string? Answer { get; private set; }

    public bool IsDone => Answer is not null;

    public static Question Notice(string problem) =>
        new(new Line($"snip: {problem}", Style.Problem).Add("\nPress any key.", Style.Dim));

    public void Step(Key key)
    {
        if (answers.Length > 0 && key.Name is "up" or "down")
        {
            firstRow += key.Name == "down" ? 1 : -1;
            return;
        }

        Answer =
            key == Key.Refresh ? null
            : answers.Length == 0 ? ""
            : key.Name == "enter" ? answers[0]
            : Array.Find(answers, answer => key.Text.Equals(answer[..1], StringComparison.OrdinalIgnoreCase));
    }

    public ScreenContent Draw(Size room)
    {
        var rows = ScreenLayout.Indented(text, room.Columns);
        var most = Math.Max(1, room.Rows - 1);
        firstRow = Math.Clamp(firstRow, 0, Math.Max(0, rows.Count - most));
        var lines = ScreenLayout.Window(rows, firstRow, most, answers.Length > 0 ? " (↓)" : "");
        var hints = answers.Select(
            (answer, index) => ((string, string)?)(index == 0 ? $"enter/{answer[0]}" : answer[..1], answer)
        );
        lines.AddRange(answers.Length > 0 ? [ScreenLayout.Footer(room.Columns, hints)] : []);
        return new ScreenContent(lines, lines.Count - 1, lines[^1].Width + 1);
    }
}
