using System.Globalization;
using System.Text;

namespace Snip.Platform.Text;

/// <summary>A name such as `my-file_2`: a letter or `_`, then letters, digits, `_` and `-`.</summary>
public static class Identifier
{
    public static bool IsValid(string name) => name.Length > 0 && End(name, 0) == name.Length;

    /// <summary>Past the name that starts here; the same offset if none does.</summary>
    public static int End(string text, int start)
    {
        var end = start;
        while (
            end < text.Length
            && Rune.TryGetRuneAt(text, end, out var rune)
            && (Rune.IsLetter(rune) || rune.Value == '_' || (end > start && CanContinue(rune)))
        )
        {
            end += rune.Utf16SequenceLength;
        }

        return end;
    }

    public static bool CanContinue(Rune rune) =>
        Rune.IsLetterOrDigit(rune)
        || rune.Value is '_' or '-'
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
