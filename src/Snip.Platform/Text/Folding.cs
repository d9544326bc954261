using System.Globalization;
using System.Text;

namespace Snip.Platform.Text;

/// <summary>Takes case and accents out of text. .NET's own normalisation needs ICU, which snip does without.</summary>
public static class Folding
{
    // The base letter of each character from the given code point on, by Unicode's decompositions; a dot where there is
    // none.
    private const char LatinStart = '\u00C0';
    private const string Latin =
        "aaaaaa.ceeeeiiiidnooooo.ouuuuy..aaaaaa.ceeeeiiiidnooooo.ouuuuy.yaaaaaaccccccccddddeeeeeeeeeegggggggg"
        + "hhhhiiiiiiiiii..jjkk.llllll..llnnnnnn...oooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz........."
        + "........................oo.............uu............................aaiioouuuuuuuuuu.aaaa....ggkkoo"
        + "ooʒʒj...gg..nnaa..ooaaaaeeeeiiiioooorrrruuuusstt..hh......aaeeooooooooyy";

    private const char GreekStart = '\u0386';
    private const string Greek = "α.εηι.ο.υωι.........................ιυαεηιυ.................σ.......ιυουω";

    private const char VietnameseStart = '\u1E00';
    private const string Vietnamese =
        "aabbbbbbccddddddddddeeeeeeeeeeffgghhhhhhhhhhiiiikkkkkkllllllllmmmmmmnnnnnnnnoooooooopppprrrrrrrrssss"
        + "ssssssttttttttuuuuuuuuuuvvvvwwwwwwwwwwxxxxyyzzzzzzhtwy.ſ....aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeeeeeeeeeee"
        + "iiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy";

    /// <param name="origins">Takes, for each character of the result, the offset that it came from.</param>
    public static string Fold(string text, List<int>? origins = null)
    {
        if (origins is null && Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            Append(folded, char.ToLowerInvariant(text[at]));
            while (origins?.Count < folded.Length)
            {
                origins.Add(at);
            }
        }

        return folded.ToString();
    }

    private static StringBuilder Append(StringBuilder folded, char lower) =>
        lower switch
        {
            < '\u0080' => folded.Append(lower),
            'ß' => folded.Append("ss"),
            'æ' => folded.Append("ae"),
            'œ' => folded.Append("oe"),
            'ё' => folded.Append('е'),
            '’' => folded.Append('\''),

            // Full-width ASCII, as an East Asian input method types it.
            >= '\uFF01' and <= '\uFF5E' => folded.Append((char)(lower - 0xFEE0)),

            // Accents, and the optional vowel marks of Hebrew and Arabic. In other scripts a mark is part of the
            // spelling.
            < '\u0700' when char.GetUnicodeCategory(lower) == UnicodeCategory.NonSpacingMark => folded,
            _ when char.IsWhiteSpace(lower) => folded.Append(' '),
            _ => folded.Append(
                Base(Latin, LatinStart, lower)
                    ?? Base(Greek, GreekStart, lower)
                    ?? Base(Vietnamese, VietnameseStart, lower)
                    ?? lower
            ),
        };

    private static char? Base(string table, char start, char character)
    {
        var at = character - start;
        return at >= 0 && at < table.Length && table[at] != '.' ? table[at] : null;
    }
}
