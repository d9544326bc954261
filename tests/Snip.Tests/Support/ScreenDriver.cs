using Snip.Terminal;

namespace Snip.Tests.Support;

/// <summary>Presses keys on a screen and reads what it draws, without a terminal.</summary>
internal static class ScreenDriver
{
    private static readonly string[] KeyNames =
    [
        "up",
        "down",
        "left",
        "right",
        "tab",
        "shift-tab",
        "page-down",
        "page-up",
        "shift-down",
        "backspace",
        "delete",
        "home",
        "end",
        "ctrl-w",
        "ctrl-u",
        "ctrl-k",
        "ctrl-y",
        "ctrl-t",
        "ctrl-_",
        "ctrl-r",
        "ctrl-o",
        "ctrl-x",
        "alt-b",
        "alt-d",
        "alt-enter",
        "enter",
    ];

    /// <param name="screen">What gets the keys.</param>
    /// <param name="keys">Their names, with spaces between.</param>
    public static void PressKeys(this IScreen screen, string keys)
    {
        foreach (var name in keys.Split(' '))
        {
            screen.Step(new Key(name));
        }
    }

    public static void TypeText(this IScreen screen, string text) => screen.Step(Key.Of(text));

    public static string[] DrawnRows(this IScreen screen, int columns = 60, int rows = 12) =>
        [.. screen.Draw(new Size(columns, rows)).Lines.Select(line => line.ToString().TrimEnd())];

    public static void AssertRandomKeysDrawSafely(this IScreen screen, Random random)
    {
        for (var step = 0; step < 25 && !screen.IsDone; step++)
        {
            var frame = screen.Draw(new Size(random.Next(8, 120), random.Next(1, 20)));
            Assert.InRange(frame.CursorRow, 0, frame.Lines.Count - 1);
            Assert.DoesNotContain(string.Concat(frame.Lines), char.IsControl);
            var types = random.Next(3) == 0;
            screen.Step(types ? Key.Of(random.Text(Awkward.ForShells, 3)) : new Key(random.Pick(KeyNames)));
        }
    }
}
