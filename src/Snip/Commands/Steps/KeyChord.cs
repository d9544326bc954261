using Snip.Core;
using Snip.Core.Shells;

namespace Snip.Commands.Steps;

/// <summary>A key or a sequence of keys, such as "ctrl-x ctrl-r".</summary>
internal sealed record KeyChord(IReadOnlyList<KeyStroke> Strokes)
{
    private const int MostStrokes = 3;
    private const int ControlMask = 0x1f;

    // What follows Esc for F1 to F12.
    private static readonly string[] FunctionKeys = "OP OQ OR OS [15~ [17~ [18~ [19~ [20~ [21~ [23~ [24~".Split(' ');

    /// <summary>The first of several keys, if it is one character, which may have a binding of its own.</summary>
    public KeyStroke? Prefix => Strokes.Count > 1 && Strokes[0].Characters.Length == 1 ? Strokes[0] : null;

    private string Characters => string.Concat(Strokes.Select(stroke => stroke.Characters));

    public static KeyChord Parse(string text)
    {
        var names = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var strokes = names.Select(ParseStroke).OfType<KeyStroke>().ToList();
        var allAreKeys = strokes.Count == names.Length && strokes.Count is > 0 and <= MostStrokes;

        // A chord that started with a printable character would take that character from typing.
        if (!allAreKeys || strokes[0].Characters[0] >= ' ')
        {
            throw new UsageException($"'{text}' is not a key; write it like 'ctrl-x ctrl-r', 'alt-s' or 'f2'");
        }

        return new KeyChord(strokes);
    }

    /// <summary>As people write it: Ctrl-X Ctrl-N.</summary>
    public static string Display(string text) =>
        string.Concat(
            text.Select(
                (character, at) => at == 0 || text[at - 1] is '-' or ' ' ? char.ToUpperInvariant(character) : character
            )
        );

    public bool Overlaps(KeyChord other) => Characters.StartsWith(other.Characters, StringComparison.Ordinal);

    private static KeyStroke? ParseStroke(string name)
    {
        if (name is [> ' ' and <= '~'])
        {
            return new KeyStroke(name, name);
        }

        return name.ToLowerInvariant().Replace('+', '-').Split('-', 2) switch
        {
            ["space"] => new KeyStroke("space", " "),
            ["ctrl" or "c", [var key]] => WithControl(key),
            ["ctrl", ['a', 'l', 't', '-', var key]] => WithAlt(WithControl(key)),
            ["alt" or "meta" or "m", var rest] => WithAlt(ParseStroke(rest)),
            [['f', .. var digits]] => FunctionKey(digits),
            _ => null,
        };
    }

    private static KeyStroke? WithControl(char key)
    {
        var hasControlCode = char.IsAsciiLetterLower(key) || key is '\\' or ']' or '^' or '_';
        return hasControlCode ? new KeyStroke($"{key}", $"{(char)(key & ControlMask)}") { Control = true } : null;
    }

    private static KeyStroke? WithAlt(KeyStroke? stroke) =>
        stroke is null ? null : stroke with { Alt = true, Characters = "\e" + stroke.Characters };

    private static KeyStroke? FunctionKey(string digits)
    {
        if (!int.TryParse(digits, out var number) || number < 1 || number > FunctionKeys.Length)
        {
            return null;
        }

        return new KeyStroke($"f{number}", "\e" + FunctionKeys[number - 1]);
    }
}
