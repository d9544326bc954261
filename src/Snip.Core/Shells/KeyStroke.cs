namespace Snip.Core.Shells;

/// <summary>One press of a key. Some shells bind it by its name, and others by what the terminal sends.</summary>
/// <param name="Key">The key without modifiers: `x`, `space` or `f2`.</param>
/// <param name="Characters">What a terminal sends for it, modifiers included.</param>
public sealed record KeyStroke(string Key, string Characters)
{
    public bool Control { get; init; }

    public bool Alt { get; init; }

    /// <summary>The characters as escapes and letters only, which are safe inside any quotes of a script.</summary>
    /// <param name="controlPrefix">What stands before the letter of a control key, such as `\C-`.</param>
    internal static string AsEscapes(IEnumerable<KeyStroke> strokes, string controlPrefix) =>
        string.Concat(strokes.SelectMany(stroke => stroke.Characters).Select(sent => Escape(sent, controlPrefix)));

    private static string Escape(char character, string controlPrefix) =>
        character switch
        {
            '\e' => @"\e",
            >= '\x01' and <= '\x1a' => controlPrefix + (char)(character + 'a' - 1),
            _ when char.IsAsciiLetterOrDigit(character) => $"{character}",
            _ => $@"\x{(int)character:x2}",
        };
}
