using System.Buffers;
using System.Globalization;
using System.Text;

namespace Snip.Shells;

/// <summary>What the quoting of all shells has in common.</summary>
public static class ShellWords
{
    /// <summary>A shell that reads a longer number as a double may print it with other digits.</summary>
    internal const int MostExactDigits = 15;

    private static readonly SearchValues<char> PlainPunctuation = SearchValues.Create("_-./:,+@%=");

    /// <summary>Whether a text has only letters, digits and punctuation that is harmless within a word.</summary>
    public static bool IsPlain(string text) => text.EnumerateRunes().All(IsPlain);

    /// <summary>The text with a backslash before each of the special characters.</summary>
    public static string Backslashed(string text, string specials)
    {
        if (!text.AsSpan().ContainsAny(specials))
        {
            return text;
        }

        return string.Concat(
            text.Select(character => specials.Contains(character) ? $"\\{character}" : $"{character}")
        );
    }

    internal static bool IsPlain(Rune rune)
    {
        if (rune.IsAscii)
        {
            return Rune.IsLetterOrDigit(rune) || PlainPunctuation.Contains((char)rune.Value);
        }

        var category = Rune.GetUnicodeCategory(rune);
        var isInvisible = category is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse;
        return !isInvisible && !Rune.IsWhiteSpace(rune);
    }
}
