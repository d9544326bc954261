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

    /// <summary>Cancels unless the user gives the answer that consents. Enter gives the other.</summary>
    public static void Confirm(ScreenAccess screen, Line text, string refusal, string consent)
    {
        if (screen.Run(new Question(text, refusal, consent)).Answer != consent)
        {
            throw new CancelledException();
        }
    }

    public void Step(Key key)
    {
        if (key == Key.Refresh)
        {
            return;
        }

        if (answers.Length == 0)
        {
            Answer = "";
            return;
        }

        switch (key.Name)
        {
            case "up":
                firstRow--;
                break;
            case "down":
                firstRow++;
                break;
            case "enter":
                Answer = answers[0];
                break;
            default:
                Answer = Array.Find(answers, answer =>
                    key.Text.Equals(answer[..1], StringComparison.OrdinalIgnoreCase)
                );
                break;
        }
    }

    public ScreenContent Draw(Size room)
    {
        var rows = ScreenLayout.Indented(text, room.Columns);
        var most = Math.Max(1, room.Rows - 1);
        firstRow = Math.Clamp(firstRow, 0, Math.Max(0, rows.Count - most));
        var lines = ScreenLayout.Window(rows, firstRow, most, answers.Length > 0 ? " (↓)" : "");
        if (answers.Length > 0)
        {
            lines.Add(ScreenLayout.Footer(room.Columns, KeyHints()));
        }

        return new ScreenContent(lines, lines.Count - 1, lines[^1].Width + 1);
    }

    private IEnumerable<(string Key, string Action)?> KeyHints()
    {
        yield return ($"enter/{answers[0][0]}", answers[0]);
        foreach (var answer in answers.Skip(1))
        {
            yield return (answer[..1], answer);
        }
    }
}
