using System.Buffers;
using System.Globalization;
using System.Text;

namespace Snip.Core.Templates.Quoting;

/// <summary>The ways to spell a text for a shell, each for one kind of quotes.</summary>
public static class Words
{
    private static readonly SearchValues<char> PlainPunctuation = SearchValues.Create("_-./:,+@%=");

    /// <summary>One word that the shell reads as exactly this text.</summary>
    public static string Quote(string text, ShellKind shell) =>
        IsPlain(text) && text is [not ('=' or '%'), ..] ? text : SingleQuoted(text, shell);

    public static bool IsPlain(string text) =>
        text.EnumerateRunes()
            .All(rune =>
                rune.IsAscii
                    ? Rune.IsLetterOrDigit(rune) || PlainPunctuation.Contains((char)rune.Value)
                    : Rune.GetUnicodeCategory(rune)
                        is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse)
                        && !Rune.IsWhiteSpace(rune)
            );

    /// <param name="bangOutside">
    /// Puts each `!` after a backslash outside the quotes, which stops history expansion
    /// wherever it stands.
    /// </param>
    public static string SingleQuoted(string text, ShellKind shell, bool bangOutside = false) =>
        text.Length == 0 ? "''" : Pieces(text, '\'', shell, bangOutside);

    public static string DoubleQuoted(string text, ShellKind shell) =>
        text.Length == 0 ? "\"\"" : Pieces(text, '"', shell, bangOutside: true);

    /// <summary>The text for a place inside quotes that are already open, and stay open.</summary>
    public static string Inside(string text, char quote, ShellKind shell, bool bangOutside)
    {
        var spelled = Pieces(text, quote, shell, bangOutside);
        var (opens, closes) = (
            Outside(text[0], quote, shell, bangOutside) is null,
            Outside(text[^1], quote, shell, bangOutside) is null
        );
        spelled = opens ? spelled[1..] : quote + spelled;
        return closes ? spelled[..^1] : spelled + quote;
    }

    public static string InsideDollarQuotes(string text) =>
        string.Concat(
            text.Select(character =>
                character switch
                {
                    '\\' => @"\\",

                    // Not `\'`, which history expansion takes for the end of the quotes.
                    '\'' or '!' or < ' ' or '\x7f' => Escape(character),
                    _ => character.ToString(),
                }
            )
        );

    public static string Backslashed(string text, string specials) =>
        text.AsSpan().ContainsAny(specials)
            ? string.Concat(text.Select(character => specials.Contains(character) ? $"\\{character}" : $"{character}"))
            : text;

    private static string Escape(char character) =>
        character switch
        {
            '\n' => @"\n",
            '\t' => @"\t",
            '\r' => @"\r",
            _ => $@"\x{(int)character:x2}",
        };

    // How a character is spelled if it has to leave the quotes. Control characters do, so that no terminal or line editor acts on them.
    private static string? Outside(char character, char quote, ShellKind shell, bool bangOutside) =>
        character switch
        {
            < ' ' or '\x7f' when shell == ShellKind.Fish => Escape(character),
            < ' ' or '\x7f' when shell != ShellKind.Posix => $"$'{Escape(character)}'",
            '\'' when quote == '\'' && shell != ShellKind.Fish => @"\'",
            '!' when bangOutside && shell != ShellKind.Fish => @"\!",
            _ => null,
        };

    private static string Pieces(string text, char quote, ShellKind shell, bool bangOutside)
    {
        var specials = (quote, shell) switch
        {
            ('\'', ShellKind.Fish) => @"\'",
            ('\'', _) => "",
            (_, ShellKind.Fish) => "\\\"$",
            _ => "\\\"$`",
        };
        var spelled = new StringBuilder(text.Length + 2);
        var open = false;
        foreach (var character in text)
        {
            var outside = Outside(character, quote, shell, bangOutside);
            spelled.Append(quote, open == (outside is null) ? 0 : 1);
            open = outside is null;
            _ = open
                ? spelled.Append('\\', specials.Contains(character) ? 1 : 0).Append(character)
                : spelled.Append(outside);
        }

        return spelled.Append(quote, open ? 1 : 0).ToString();
    }
}
