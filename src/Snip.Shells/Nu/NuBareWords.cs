namespace Snip.Shells.Nu;

/// <summary>What Nushell makes of a word without quotes.</summary>
internal static class NuBareWords
{
    private static readonly string[] Units =
    [
        .. "ns us ms sec min hr day wk".Split(' '),
        .. "b kb mb gb tb pb kib mib gib tib pib".Split(' '),
    ];

    private static readonly string[] Reserved =
    [
        .. "null nan inf infinity not and or xor in not-in mod has not-has like not-like".Split(' '),
        .. "if else match catch finally starts-with ends-with".Split(' '),
    ];

    /// <summary>A number that prints back as written, with or without a unit. Built-ins need these bare.</summary>
    public static bool IsAmount(string word)
    {
        var unsigned = word.StartsWith('-') ? word[1..] : word;
        var number = string.Concat(unsigned.TakeWhile(character => char.IsAsciiDigit(character) || character == '.'));
        var unit = unsigned[number.Length..];
        if (number.Length > ShellWords.MostExactDigits || word == "-0")
        {
            return false;
        }

        var isNumber = number.Split('.') switch
        {
            [var whole] => IsWhole(whole),
            [var whole, [.., not '0']] => IsWhole(whole),
            _ => false,
        };
        return isNumber && (unit.Length == 0 || Units.Contains(unit, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Whether a word that starts so is text, and no flag, number, date, range or operator.</summary>
    public static bool StartsAsText(string word)
    {
        if (word is "." or ".." || word.StartsWith("~/", StringComparison.Ordinal))
        {
            return true;
        }

        var rest = word.TrimStart('.', '/');
        var isPath = word[..^rest.Length].Contains('/') && word is not ("/" or "//" or "/=");
        if (isPath)
        {
            return true;
        }

        var isReserved = Reserved.Contains(word.Split("..")[0], StringComparer.OrdinalIgnoreCase);
        var isRange = word.StartsWith("..", StringComparison.Ordinal);
        return rest.Length > 0 && char.IsLetter(rest[0]) && !isReserved && !isRange;
    }

    public static bool IsName(string text) =>
        text.All(character => ShellScanner.IsVariableCharacter(character) || character == '-');

    private static bool IsWhole(string digits) => digits is "0" or [not '0', ..];
}
