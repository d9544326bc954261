using System.Text;
using Snip.Core.Text;

namespace Snip.Terminal;

/// <summary>
/// bash clears the prompt's line before it runs a key's function. This gives the line back, so the
/// picker opens under it.
/// </summary>
internal sealed class BashPrompt(string prompt, string typed)
{
    /// <summary>The expanded prompt's last line with its colours but no other controls, and the start of what is typed.</summary>
    public string Redraw(int width)
    {
        var (shown, visible) = (new StringBuilder(), new StringBuilder());
        for (var at = prompt.LastIndexOf('\n') + 1; at < prompt.Length; at++)
        {
            if (prompt[at] == '\e')
            {
                var end = SequenceEnd(prompt, at);
                shown.Append(prompt.AsSpan(at..end) is [_, '[', .., 'm'] colour ? colour : "");
                at = end - 1;
            }
            else if (!char.IsControl(prompt[at]))
            {
                shown.Append(prompt[at]);
                visible.Append(prompt[at]);
            }
        }

        return shown
            .Append(
                new Line(MessageText.Excerpt(typed, 500)).Fit(Math.Max(0, width - new Line(visible.ToString()).Width))
            )
            .ToString();
    }

    private static int SequenceEnd(string text, int start)
    {
        var rest = text.AsSpan(Math.Min(start + 2, text.Length));
        var length = text.AsSpan(start + 1) switch
        {
            ['[', ..] => rest.IndexOfAnyInRange('@', '~'),
            [']' or 'P' or 'k' or '_', ..] => rest.IndexOfAny('\a', '\e') is >= 0 and var end
                ? end + (rest[end] == '\e' ? 1 : 0)
                : -1,
            ['(' or ')', ..] => 0,
            _ => -2,
        };
        return Math.Min(text.Length, length == -1 ? text.Length : start + 3 + Math.Max(-1, length));
    }
}
