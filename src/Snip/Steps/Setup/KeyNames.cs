using Snip.Shells;

namespace Snip.Steps.Setup;

/// <summary>Reads the name of one key, such as `ctrl-alt-s`, and knows what terminals send for it.</summary>
internal static class KeyNames
{
    private const int ControlMask = 0x1f;

    // xterm sends a letter for F1 to F4, and these numbers for the others. rxvt and PuTTY send numbers for all.
    private const string FunctionLetters = "PQRS";
    private static readonly int[] FunctionNumbers = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];

    /// <summary>Null for a name that is no key.</summary>
    public static KeyStroke? Parse(string name)
    {
        if (name is [> ' ' and <= '~'])
        {
            return new KeyStroke(name, name);
        }

        var stroke = new KeyStroke(name.ToLowerInvariant(), "");
        while (WithoutFirstModifier(stroke) is { } rest)
        {
            stroke = rest;
        }

        if (stroke.Key is ['f', .. var digits] && int.TryParse(digits, out var number))
        {
            return number >= 1 && number <= FunctionNumbers.Length ? FunctionKey(stroke, number) : null;
        }

        if (Character(stroke) is not { } sent)
        {
            return null;
        }

        // The two send the same.
        var key = stroke is { Control: true, Key: "@" } ? "space" : stroke.Key;
        return stroke with { Key = key, Characters = stroke.Alt ? $"\e{sent}" : $"{sent}" };
    }

    private static KeyStroke? WithoutFirstModifier(KeyStroke stroke) =>
        stroke.Key.Split(['-', '+'], 2) switch
        {
            ["ctrl" or "c", [_, ..] rest] => stroke with { Key = rest, Control = true },
            ["alt" or "meta" or "m", [_, ..] rest] => stroke with { Key = rest, Alt = true },
            ["shift", [_, ..] rest] => stroke with { Key = rest, Shift = true },
            _ => null,
        };

    private static char? Character(KeyStroke stroke) =>
        stroke switch
        {
            { Shift: true, Control: false, Key: [>= 'a' and <= 'z'] } => char.ToUpperInvariant(stroke.Key[0]),

            // With Ctrl, most terminals send the same whether Shift is held or not.
            { Shift: true } => null,
            { Control: false, Key: "space" } => ' ',
            { Control: false, Key: [> ' ' and <= '~'] } => stroke.Key[0],
            { Control: true, Key: "space" or "@" } => '\0',
            { Control: true, Key: "/" } => (char)ControlMask,
            { Control: true, Key: [(>= 'a' and <= 'z') or '\\' or ']' or '^' or '_'] } => (char)(
                stroke.Key[0] & ControlMask
            ),
            _ => null,
        };

    private static KeyStroke FunctionKey(KeyStroke stroke, int number)
    {
        var modifiers = 1 + (stroke.Shift ? 1 : 0) + (stroke.Alt ? 2 : 0) + (stroke.Control ? 4 : 0);
        var held = modifiers > 1 ? $";{modifiers}" : "";
        List<string> spellings = [$"\e[{FunctionNumbers[number - 1]}{held}~"];
        if (number <= FunctionLetters.Length)
        {
            var letter = FunctionLetters[number - 1];
            spellings.InsertRange(0, modifiers > 1 ? [$"\e[1{held}{letter}"] : [$"\eO{letter}", $"\e[{letter}"]);
        }

        // The Linux console.
        if (modifiers == 1 && number <= 5)
        {
            spellings.Add($"\e[[{(char)('A' + number - 1)}");
        }

        return stroke with
        {
            Key = $"f{number}",
            Characters = spellings[0],
            OtherCharacters = spellings[1..],
        };
    }
}
