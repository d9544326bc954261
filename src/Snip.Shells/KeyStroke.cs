using System.Text;

namespace Snip.Shells;

/// <summary>One press of a key. Some shells bind it by its name, and others by what the terminal sends.</summary>
/// <param name="Key">The key without modifiers: `x`, `space` or `f2`.</param>
/// <param name="Characters">What a terminal sends for it, modifiers included.</param>
public sealed record KeyStroke(string Key, string Characters)
{
    public bool Control { get; init; }

    public bool Alt { get; init; }

    public bool Shift { get; init; }

    /// <summary>What some terminals send for it in place of the usual characters.</summary>
    public IReadOnlyList<string> OtherCharacters { get; init; } = [];

    /// <summary>For a shell that leaves Ctrl-C, Ctrl-Z and Ctrl-\ to the terminal, and ends at Ctrl-D.</summary>
    internal static void CheckNoSignals(IReadOnlyList<KeyStroke> strokes)
    {
        if (strokes.FirstOrDefault(stroke => stroke is { Control: true, Key: "c" or "z" or "\\" }) is { } signal)
        {
            throw new UsageException(
                $"ctrl-{signal.Key} sends a signal and never reaches the shell; choose another key"
            );
        }

        if (strokes[0] is { Control: true, Alt: false, Key: "d" })
        {
            throw new UsageException(
                "ctrl-d ends the shell on an empty line, whatever it is bound to; choose another key"
            );
        }
    }

    /// <summary>The characters as escapes and letters only, which are safe inside any quotes of a script.</summary>
    /// <param name="controlPrefix">What stands before the letter of a control key, such as `\C-`.</param>
    internal static string AsEscapes(IEnumerable<KeyStroke> strokes, string controlPrefix)
    {
        var escapes = new StringBuilder();
        foreach (var stroke in strokes)
        {
            foreach (var sent in stroke.Characters)
            {
                escapes.Append(Escape(sent, controlPrefix));
            }
        }

        return escapes.ToString();
    }

    private static string Escape(char character, string controlPrefix) =>
        character switch
        {
            '\0' => controlPrefix + "@",
            '\e' => @"\e",
            >= '\x01' and <= '\x1a' => controlPrefix + (char)(character + 'a' - 1),
            _ when char.IsAsciiLetterOrDigit(character) => $"{character}",
            _ => $@"\x{(int)character:x2}",
        };
}
