namespace Snip.Terminal;

/// <summary>The keys that escape sequences stand for, in xterm, rxvt and kitty's keyboard protocol.</summary>
internal static class KeySequences
{
    // A sequence's modifier number is one more than the sum of these: 5 in `Esc [ 1 ; 5 D` is Ctrl.
    private const int Shift = 1;
    private const int Alt = 2;
    private const int Control = 4;
    private const int SuperHyperOrMeta = 8 | 16 | 32;
    private const int CapsLock = 64;

    // kitty numbers the keypad from here, in the order of this list.
    private const int FirstKeypadCode = 57399;
    private const int FirstPrivateCode = 57344;
    private const int LastPrivateCode = 63743;
    private const string KeyRelease = "3";

    private static readonly string[] Keypad =
        "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down page-up page-down home end insert delete".Split(
            ' '
        );

    public static Key Unknown => new("unknown");

    /// <summary>
    /// What follows `Esc O`: the arrows and the keypad in application mode, as zsh frameworks leave it.
    /// </summary>
    public static Key AfterEscapeO(string parameters, char final)
    {
        var held = Modifiers(parameters.Split(';')[^1]);
        return final switch
        {
            // The keypad's `*+,-./` and digits come 64 places further on in ASCII.
            >= 'j' and <= 'y' => Key.Of($"{(char)(final - 64)}"),
            'X' => Key.Of("="),
            ' ' => Key.Of(" "),
            'M' => new Key("enter"),
            'I' => new Key("tab"),

            // rxvt's arrows with Ctrl.
            >= 'a' and <= 'd' => Named(ByLetter(char.ToUpperInvariant(final)), Control),
            _ => Named(ByLetter(final), held),
        };
    }

    /// <summary>What follows `Esc [`.</summary>
    public static Key AfterEscapeBracket(string parameters, char final)
    {
        var fields = parameters.Split(';');
        var modifiers = fields.ElementAtOrDefault(1) ?? "";
        if (modifiers.Split(':') is [_, KeyRelease])
        {
            return Unknown;
        }

        var number = Number(fields[0]);
        var held = Modifiers(modifiers);
        return final switch
        {
            'u' => ByCode(number, held, shifted: Number(fields[0].Split(':').ElementAtOrDefault(1) ?? "")),

            // xterm's modifyOtherKeys.
            '~' when number == 27 && fields.Length == 3 => ByCode(Number(fields[2]), held, Number(fields[2])),
            '~' => Named(ByNumber(number), held),
            'Z' => Named("tab", held | Shift),

            // rxvt tells the modifier by the last character.
            '$' => Named(ByNumber(number), Shift),
            '^' => Named(ByNumber(number), Control),
            >= 'a' and <= 'd' when parameters.Length == 0 => Named(ByLetter(char.ToUpperInvariant(final)), Shift),
            _ => Named(ByLetter(final), held),
        };
    }

    private static int Number(string field) => int.TryParse(field.Split(':')[0], out var number) ? number : 0;

    private static int Modifiers(string field) => Math.Max(0, Number(field) - 1);

    private static string? ByLetter(char final) =>
        final switch
        {
            'A' => "up",
            'B' => "down",
            'C' => "right",
            'D' => "left",
            'H' => "home",
            'F' => "end",
            'P' => "f1",
            _ => null,
        };

    private static string? ByNumber(int number) =>
        number switch
        {
            1 or 7 => "home",
            3 => "delete",
            4 or 8 => "end",
            5 => "page-up",
            6 => "page-down",
            11 => "f1",
            _ => null,
        };

    /// <param name="shifted">The character that the key gives with Shift; 0 if the terminal has not said.</param>
    private static Key ByCode(int code, int held, int shifted)
    {
        var name = code switch
        {
            '\t' => "tab",
            '\r' => "enter",
            '\e' => "esc",
            '\b' or 0x7f => "backspace",
            >= FirstPrivateCode and <= LastPrivateCode => Keypad.ElementAtOrDefault(code - FirstKeypadCode),
            >= ' ' when System.Text.Rune.IsValid(code) => char.ConvertFromUtf32(code),
            _ => null,
        };
        if (name is null || name.EnumerateRunes().Count() > 1 || (held & (Control | Alt | SuperHyperOrMeta)) != 0)
        {
            return Named(name, held);
        }

        if ((held & Shift) != 0 && shifted > ' ' && System.Text.Rune.IsValid(shifted))
        {
            return Key.Of(char.ConvertFromUtf32(shifted));
        }

        return Key.Of((held & (Shift | CapsLock)) is Shift or CapsLock ? name.ToUpperInvariant() : name);
    }

    private static Key Named(string? key, int held)
    {
        if (key is null || (held & SuperHyperOrMeta) != 0)
        {
            return Unknown;
        }

        var control = (held & Control) != 0 ? "ctrl-" : "";
        var alt = (held & Alt) != 0 ? "alt-" : "";
        var shift = (held & Shift) != 0 ? "shift-" : "";

        // An older terminal sends the same byte for each of these, so people press them for that key.
        var name = control + alt + shift + key;
        return new Key(
            name switch
            {
                "ctrl-h" or "shift-backspace" => "backspace",
                "ctrl-i" => "tab",
                "ctrl-j" or "ctrl-m" or "shift-enter" or "ctrl-enter" => "enter",
                "ctrl-[" => "esc",
                "ctrl-/" or "ctrl-shift--" or "ctrl-shift-_" => "ctrl-_",
                _ => name,
            }
        );
    }
}
