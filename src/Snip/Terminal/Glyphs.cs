using System.Globalization;
using Wcwidth;

namespace Snip.Terminal;

/// <summary>Whole characters, with their accents and joiners, measured in cells.</summary>
internal static class Glyphs
{
    public static int NextLength(ReadOnlySpan<char> text) =>
        text is [< '\u0080', < '\u0300', ..] or [_] ? 1 : StringInfo.GetNextTextElementLength(text);

    // An emoji is two cells however many code points it joins. snip's own symbols skip the tables, which take time to set up.
    public static int Width(string glyph) =>
        glyph is [< '\u0080' or '─' or '│' or '…' or '·' or '↑' or '↓' or '×']
            ? 1
            : Math.Min(
                2,
                glyph
                    .EnumerateRunes()
                    .Sum(rune => rune.Value == 0xFE0F ? 2 : Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)))
            );
}
