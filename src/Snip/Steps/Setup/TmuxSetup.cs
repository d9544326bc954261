using Snip.Commands;
using Snip.Shells;

namespace Snip.Steps.Setup;

/// <summary>The line for tmux.conf.</summary>
internal static class TmuxSetup
{
    public const string Name = "tmux";
    private const string UsualKey = "S";

    /// <param name="snip">The words that start snip.</param>
    /// <param name="key">What to press after the prefix; null for the usual key.</param>
    public static string Render(IReadOnlyList<string> snip, KeyChord? key)
    {
        // tmux reads single quotes as sh does. Given several words, it starts the program with no shell between.
        var quote = Dialects.Sh.Quoting.SingleQuoted;
        var program = string.Join(' ', snip.Select(word => quote(word)));
        return $$"""
            # snip for tmux 3.2 or later. In ~/.tmux.conf: run-shell 'snip setup tmux | tmux source-file -'
            bind-key -N 'Find a snippet' {{quote(key is null ? UsualKey : Spell(key))}} \
              display-popup -E -w 90% -h 80% -d '#{pane_current_path}' {{program}} {{PopupCommand.Name}}

            """;
    }

    private static string Spell(KeyChord chord)
    {
        if (chord.Strokes is not [var stroke])
        {
            throw new UsageException("tmux takes one key after its prefix; write it like 'S', 'ctrl-s' or 'f2'");
        }

        var modifiers = (stroke.Control ? "C-" : "") + (stroke.Alt ? "M-" : "");
        return stroke.Key switch
        {
            "space" => modifiers + "Space",
            ";" => modifiers + @"\;",
            ['f', _, ..] => modifiers + (stroke.Shift ? "S-" : "") + stroke.Key.ToUpperInvariant(),
            _ => modifiers + (stroke.Shift ? stroke.Key.ToUpperInvariant() : stroke.Key),
        };
    }
}
