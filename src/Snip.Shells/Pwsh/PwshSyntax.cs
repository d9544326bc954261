using System.Globalization;

namespace Snip.Shells.Pwsh;

/// <summary>What PowerShell makes of single characters and words.</summary>
internal static class PwshSyntax
{
    private static readonly string[] Keywords = (
        "begin break catch class clean configuration continue data define do dynamicparam else elseif end enum exit "
        + "filter finally for foreach from function if in inlinescript parallel param process return sequence switch "
        + "throw trap try until using var while workflow"
    ).Split(' ');

    private static readonly string[] CmdletAliases =
        "del dir echo fl ft gc gci gi gps group measure ri select sls where write".Split(' ');

    // PowerShell takes typographic quotes and dashes for the plain ones.
    public static bool IsSingleQuote(char character) => character is '\'' or (>= '\u2018' and <= '\u201b');

    public static bool IsDoubleQuote(char character) => character is '"' or (>= '\u201c' and <= '\u201e');

    public static bool IsQuote(char character) => IsSingleQuote(character) || IsDoubleQuote(character);

    public static bool IsDash(char character) => character is '-' or (>= '\u2013' and <= '\u2015');

    public static bool IsLineEnd(char character) => character is '\n' or '\r';

    public static bool IsKeyword(string word) => Keywords.Contains(word, StringComparer.OrdinalIgnoreCase);

    /// <summary>A guess from the name: `Get-Item` is PowerShell's own, and `apt-get` is a program.</summary>
    public static bool LooksLikeCmdlet(string name) =>
        (name is [>= 'A' and <= 'Z', ..] && name.Contains('-')) || CmdletAliases.Contains(name);

    /// <summary>A number that prints as it is written, unlike `007`, `1.10` or `1kb`.</summary>
    public static bool IsExactNumber(string text) =>
        text.Length <= ShellWords.MostExactDigits
        && text is [.., >= '0' and <= '9']
        && text != "-0"
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && !text.Contains('E')
        && number.ToString(CultureInfo.InvariantCulture) == text;

    public static bool IsAmount(string text) =>
        text.ToLowerInvariant() is [.. var number, 'k' or 'm' or 'g' or 't' or 'p', 'b'] && IsExactNumber(number);

    /// <summary>
    /// True for all that PowerShell reads as a number, and for a few words more. The letters are those of hex digits
    /// and of suffixes such as `kb` and `ul`.
    /// </summary>
    public static bool MayBeNumber(string text) =>
        text.TrimStart('+', '-').TrimStart('.') is [>= '0' and <= '9', ..]
        && text.Count('.') <= 1
        && text.All(character => "0123456789.+-abcdefgklmnpstuxy".Contains(char.ToLowerInvariant(character)));

    /// <summary>PowerShell ends a `$(…)` inside a string by counting parentheses, even those in quotes.</summary>
    public static bool UpsetsSubexpression(char character) =>
        character is '(' or ')' or '`' || IsDoubleQuote(character);

    /// <summary>A character as it is written between double quotes.</summary>
    /// <param name="isNested">The quotes are in a `$(…)` that is itself in a string.</param>
    public static string Escape(char character, bool isNested) =>
        character switch
        {
            '\n' => "`n",
            '\r' => "`r",
            '\t' => "`t",
            _ when char.IsControl(character) || (isNested && UpsetsSubexpression(character)) => ByNumber(character),
            _ when character is '`' or '$' || IsDoubleQuote(character) => $"`{character}",
            _ => $"{character}",
        };

    public static string ByNumber(int code) => $"`u{{{code:x}}}";
}
