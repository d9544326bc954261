using System.Globalization;
using Wcwidth;

namespace Snip.Terminal;

/// <summary>Whole characters, with their accents and joiners, measured in cells.</summary>
internal static class Glyphs
{
    private const char FirstCombiningMark = '\u0300';
    private const int EmojiSelector = 0xFE0F;
    private const int WideCells = 2;

    /// <summary>How many UTF-16 units the first character of the text takes.</summary>
    public static int NextLength(ReadOnlySpan<char> text)
    {
        var isPlainAscii = text.Length > 1 && char.IsAscii(text[0]) && text[1] < FirstCombiningMark;
        if (isPlainAscii || text.Length == 1)
        {
            return 1;
        }

        return StringInfo.GetNextTextElementLength(text);
    }

    public static int Width(string glyph)
    {
        // ASCII and snip's own symbols skip the width tables, which take time to set up.
        if (glyph is [< '\u0080' or '─' or '│' or '…' or '·' or '↑' or '↓' or '×'])
        {
            return 1;
        }

        var width = 0;
        foreach (var rune in glyph.EnumerateRunes())
        {
            width += rune.Value == EmojiSelector ? WideCells : Math.Max(0, UnicodeCalculator.GetWidth(rune.Value));
        }

        // An emoji is two cells however many code points it joins.
        return Math.Min(WideCells, width);
    }
}
