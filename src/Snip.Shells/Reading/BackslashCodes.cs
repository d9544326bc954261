using System.Globalization;
using System.Text;

namespace Snip.Shells.Reading;

/// <summary>Escapes such as `\n` and `\x41`, which bash and zsh read in `$'…'`, and fish outside quotes.</summary>
internal static class BackslashCodes
{
    private const string Letters = "abefnrtv";
    private const string Meanings = "\a\b\e\f\n\r\t\v";
    private const int ControlMask = 0x1f;

    /// <summary>
    /// The length of the escape that a text starts with, and what it stands for. Null if there is none.
    /// </summary>
    public static (int Length, string Meaning)? Read(ReadOnlySpan<char> text) =>
        text switch
        {
            ['\\', var letter, ..] when OfLetter(letter) is { } meaning => (2, meaning),
            ['\\', 'c', var key, ..] when char.IsAsciiLetter(key) || key == '[' => (3, $"{(char)(key & ControlMask)}"),
            ['\\', 'u' or 'U', .. var rest] when Number(rest, 16, text[1] == 'u' ? 4 : 8) is (> 0, _) code => (
                2 + code.Length,
                OfNumber(code.Value)
            ),
            _ => ReadBytes(text),
        };

    public static string? OfLetter(char letter) =>
        Letters.IndexOf(letter) is >= 0 and var at ? $"{Meanings[at]}" : null;

    /// <summary>The same for the `{1F600}` that follows a `u` in PowerShell and Nushell.</summary>
    public static (int Length, string Meaning)? ReadBraced(ReadOnlySpan<char> text) =>
        text is ['{', .. var rest] && Number(rest, 16, 6) is (> 0, _) code && rest[code.Length..] is ['}', ..]
            ? (code.Length + 2, OfNumber(code.Value))
            : null;

    private static string OfNumber(uint code) =>
        (Rune.TryCreate(code, out var rune) ? rune : Rune.ReplacementChar).ToString();

    // Several bytes in a row may make up one character.
    private static (int Length, string Meaning)? ReadBytes(ReadOnlySpan<char> text)
    {
        var bytes = new List<byte>();
        var length = 0;
        while (text[length..] is ['\\', var first, ..])
        {
            var prefix = first == 'x' ? 2 : 1;
            var digits = text[(length + prefix)..];
            var code = first == 'x' ? Number(digits, 16, 2) : Number(digits, 8, 3);
            if (code.Length == 0)
            {
                break;
            }

            bytes.Add((byte)code.Value);
            length += prefix + code.Length;
        }

        return length > 0 ? (length, Encoding.UTF8.GetString([.. bytes])) : null;
    }

    private static (int Length, uint Value) Number(ReadOnlySpan<char> text, uint radix, int mostDigits)
    {
        var (length, value) = (0, 0u);
        while (length < Math.Min(mostDigits, text.Length) && Digit(text.Slice(length, 1)) is var digit && digit < radix)
        {
            value = (value * radix) + digit;
            length++;
        }

        return (length, value);
    }

    private static uint Digit(ReadOnlySpan<char> digit) =>
        uint.TryParse(digit, NumberStyles.AllowHexSpecifier, null, out var value) ? value : uint.MaxValue;
}
