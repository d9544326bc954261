using System.Text;

namespace Snip.Platform.Text;

public static class ControlSymbols
{
    /// <summary>The text with a symbol for each character that a terminal or a viewer would act on.</summary>
    /// <param name="keepLines">Leave line feeds and tabs as they are.</param>
    public static string Show(string text, bool keepLines = false) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? text
            : string.Concat(
                text.Select(character => keepLines && character is '\n' or '\t' ? character : Symbol(character))
            );

    /// <summary>Whether a terminal or a viewer would act on the character, and not show it.</summary>
    public static bool IsControl(char character) => Symbol(character) != character;

    private static char Symbol(char character) =>
        character switch
        {
            '\n' => '↵',
            < ' ' => (char)('␀' + character),
            '\x7f' => '␡',

            // C1 controls, line separators, and the marks that reorder what follows them.
            (>= '\x80' and <= '\x9f') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => (char)
                Rune.ReplacementChar.Value,
            '\u061C' or '\u200E' or '\u200F' => (char)Rune.ReplacementChar.Value,
            _ => character,
        };
}
