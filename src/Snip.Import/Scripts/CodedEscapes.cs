using System.Text;
using System.Text.RegularExpressions;

namespace Snip.Import.Scripts;

/// <summary>Escapes such as `\n` and `\x41`, which bash and zsh read in `$'…'`, and fish outside quotes.</summary>
internal static partial class CodedEscapes
{
    private const string Letters = "abefnrtvE";
    private const string Meanings = "\a\b\e\f\n\r\t\v\e";
    private const int ControlMask = 0x1f;

    /// <summary>What the escape at an offset stands for, and its length. Null if none starts there.</summary>
    public static (string Text, int Length)? Read(string text, int at, bool isFish)
    {
        var escape = Escape().Match(text, at);
        if (!escape.Success || (isFish && escape.Value == @"\E"))
        {
            return null;
        }

        return (Decode(escape), escape.Length);
    }

    private static string Decode(Match escape)
    {
        if (escape.Groups["letter"] is { Success: true } letter)
        {
            return Meanings[Letters.IndexOf(letter.Value[0])].ToString();
        }

        if (escape.Groups["control"] is { Success: true } control)
        {
            return ((char)(control.Value[0] & ControlMask)).ToString();
        }

        if (escape.Groups["point"] is { Success: true } point)
        {
            var isValid = Rune.TryCreate(Convert.ToUInt32(point.Value, 16), out var rune);
            return (isValid ? rune : Rune.ReplacementChar).ToString();
        }

        // Several bytes in a row may make up one character.
        return Encoding.UTF8.GetString([.. escape.Groups["byte"].Captures.Select(digits => ToByte(digits.Value))]);
    }

    private static byte ToByte(string digits) =>
        (byte)(digits is ['x', .. var hex] ? Convert.ToInt32(hex, 16) : Convert.ToInt32(digits, 8));

    // Such as `\n` or `\xc3\xa9`.
    [GeneratedRegex(
        @"\G(\\(?<letter>[abefnrtvE])|\\c(?<control>[A-Za-z\[])|\\u(?<point>[0-9A-Fa-f]{1,4})"
            + @"|\\U(?<point>[0-9A-Fa-f]{1,8})|(\\(?<byte>x[0-9A-Fa-f]{1,2}|[0-7]{1,3}))+)"
    )]
    private static partial Regex Escape();
}
