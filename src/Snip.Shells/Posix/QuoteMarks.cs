using System.Text;

namespace Snip.Shells.Posix;

/// <summary>
/// Writes a text in one kind of quotes, for a shell that joins what stands side by side into one word. A character
/// that cannot be inside the quotes goes between two quoted parts, as in `'it'\''s'`.
/// </summary>
/// <param name="backslashed">The characters that get a backslash inside the quotes.</param>
/// <param name="outside">How a character is written outside the quotes; null if it can stay in.</param>
internal sealed class QuoteMarks(char quote, string backslashed, Func<char, string?> outside)
{
    /// <summary>A character as a backslash escape, such as `\n` or `\x1b`.</summary>
    public static string Escape(char character) =>
        character switch
        {
            '\n' => @"\n",
            '\t' => @"\t",
            '\r' => @"\r",
            _ => $@"\x{(int)character:x2}",
        };

    /// <summary>These are written as escapes where possible, so that no terminal or line editor acts on them.</summary>
    public static bool IsControl(char character) => character is < ' ' or '\x7f';

    /// <summary>The text as a whole word.</summary>
    public string Around(string text)
    {
        if (text.Length == 0)
        {
            return new string(quote, 2);
        }

        var word = new StringBuilder(text.Length + 2);
        var isOpen = false;
        foreach (var character in text)
        {
            var escape = outside(character);
            var staysInside = escape is null;
            if (staysInside != isOpen)
            {
                word.Append(quote);
                isOpen = staysInside;
            }

            if (!staysInside)
            {
                word.Append(escape);
                continue;
            }

            if (backslashed.Contains(character))
            {
                word.Append('\\');
            }

            word.Append(character);
        }

        if (isOpen)
        {
            word.Append(quote);
        }

        return word.ToString();
    }

    /// <summary>The text for a place where these quotes are open already, and must stay open.</summary>
    public string Inside(string text)
    {
        var word = Around(text);
        word = outside(text[0]) is null ? word[1..] : quote + word;
        return outside(text[^1]) is null ? word[..^1] : word + quote;
    }
}
