using Snip.Core;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Steps;

/// <summary>A key or a sequence of keys, such as "ctrl-x ctrl-r", as the characters that a terminal sends for each.</summary>
internal sealed record KeyChord(IReadOnlyList<string> Strokes)
{
    private static readonly string[] FunctionKeys =
    [
        "OP",
        "OQ",
        "OR",
        "OS",
        "[15~",
        "[17~",
        "[18~",
        "[19~",
        "[20~",
        "[21~",
        "[23~",
        "[24~",
    ];

    public static KeyChord Parse(string text)
    {
        var strokes = text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Stroke).ToList();
        return strokes is [[< ' ', ..], ..] && strokes.Count <= 3 && !strokes.Contains(null)
            ? new KeyChord(strokes!)
            : throw new UsageException($"'{text}' is not a key; write it like 'ctrl-x ctrl-r', 'alt-s' or 'f2'");
    }

    /// <summary>As people write it: Ctrl-X Ctrl-N.</summary>
    public static string Display(string text) =>
        string.Concat(
            text.Select(
                (character, at) => at == 0 || text[at - 1] is '-' or ' ' ? char.ToUpperInvariant(character) : character
            )
        );

    /// <summary>Only escapes and letters, so that it is safe inside any quotes of the script.</summary>
    public static string Spell(string characters, ShellKind shell) =>
        string.Concat(
            characters.Select(character =>
                character switch
                {
                    '\e' => @"\e",
                    >= '\x01' and <= '\x1a' => (shell == ShellKind.Fish ? @"\c" : @"\C-") + (char)(character + 'a' - 1),
                    _ => char.IsAsciiLetterOrDigit(character) ? $"{character}" : $@"\x{(int)character:x2}",
                }
            )
        );

    public bool Overlaps(KeyChord other) =>
        string.Concat(Strokes).StartsWith(string.Concat(other.Strokes), StringComparison.Ordinal);

    private static string? Stroke(string name) =>
        name.ToLowerInvariant().Replace('+', '-').Split('-', 2) switch
        {
            _ when name is [> ' ' and <= '~'] => name,
            ["space"] => " ",
            ["ctrl" or "c", [(>= 'a' and <= 'z') or '\\' or ']' or '^' or '_'] and [var key]] =>
                $"{(char)(key & 0x1f)}",
            ["ctrl", ['a', 'l', 't', '-', var key]] => Stroke($"alt-ctrl-{key}"),
            ["alt" or "meta" or "m", var rest] => Stroke(rest) is { } inner ? "\e" + inner : null,
            [['f', .. var digits]] when int.TryParse(digits, out var number) && number is >= 1 and <= 12 => "\e"
                + FunctionKeys[number - 1],
            _ => null,
        };
}
