using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Snip.Terminal;

/// <summary>
/// Turns a terminal's bytes into keys. It takes no byte beyond the key, since what is typed after the
/// last one is the shell's.
/// </summary>
/// <param name="next">The next byte, or -1 if none comes in the given time.</param>
internal sealed class KeyDecoder(Func<TimeSpan, int> next)
{
    private const int Escape = 0x1b;
    private const string Unknown = "unknown";
    private const int PasteStart = 200;
    private const int MostParameterBytes = 64;
    private const int MostCharacterBytes = 4;

    // A sequence's second number is one more than the sum of these: 5 in `Esc [ 1 ; 5 D` is Ctrl.
    private const int ShiftBit = 1;
    private const int AltBit = 2;
    private const int ControlBit = 4;

    // Long enough for a sequence that the network has split, short enough for Esc to feel immediate.
    private static readonly TimeSpan EscapeWait = TimeSpan.FromMilliseconds(35);
    private static readonly TimeSpan RestWait = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan PasteWait = TimeSpan.FromSeconds(3);

    public Key Decode(int first) =>
        first switch
        {
            Escape => AfterEscape(next(EscapeWait)),

            // Enter arrives as a line feed if it was typed before raw mode began.
            '\r' or '\n' => new Key("enter"),
            '\t' => new Key("tab"),
            0x7f or '\b' => new Key("backspace"),
            0x1f => new Key("ctrl-_"),
            < ' ' => new Key($"ctrl-{(char)(first + 'a' - 1)}"),
            _ => Key.Of(Character(first)),
        };

    private static string? Named(char final, int number) =>
        (final, number) switch
        {
            ('A', _) => "up",
            ('B', _) => "down",
            ('C', _) => "right",
            ('D', _) => "left",
            ('H', _) or ('~', 1 or 7) => "home",
            ('F', _) or ('~', 4 or 8) => "end",
            ('Z', _) => "shift-tab",
            ('~', 3) => "delete",
            ('~', 5) => "page-up",
            ('~', 6) => "page-down",
            ('M', 0) or ('u', 13) => "enter",
            ('u', 9) => "tab",
            ('u', 27) => "esc",
            ('u', 127) => "backspace",
            ('u', > ' ' and < 127) => $"{(char)number}",
            _ => null,
        };

    private static string ModifierPrefix(int[] numbers, char final)
    {
        var held = numbers.Length > 1 ? Math.Max(0, numbers[1] - 1) : 0;
        var control = (held & ControlBit) != 0 ? "ctrl-" : "";
        var alt = (held & AltBit) != 0 ? "alt-" : "";

        // Z is Shift-Tab, whose name has the Shift already.
        var shift = (held & ShiftBit) != 0 && final != 'Z' ? "shift-" : "";
        return control + alt + shift;
    }

    private static Key WithAlt(Key key) => new("alt-" + (key.Name == Key.Typed ? key.Text : key.Name));

    private Key AfterEscape(int second) =>
        second switch
        {
            < 0 => new Key("esc"),
            Escape => AfterTwoEscapes(),
            '[' or 'O' => Sequence(),
            ']' or 'P' => SkipReport(),
            _ => WithAlt(Decode(second)),
        };

    // Some terminals send Alt-Left as Esc and then the sequence for Left.
    private Key AfterTwoEscapes()
    {
        var inner = AfterEscape(next(EscapeWait));
        return inner.Name == "esc" ? inner : new Key("alt-" + inner.Name);
    }

    private Key Sequence()
    {
        var parameters = new StringBuilder();
        var current = next(RestWait);
        while (current is >= ' ' and < '@' && parameters.Length < MostParameterBytes)
        {
            parameters.Append((char)current);
            current = next(RestWait);
        }

        var final = (char)current;
        var numbers = Array.ConvertAll(parameters.ToString().Split(';'), text =>
            int.TryParse(text, out var number) ? number : 0
        );
        if (final == '~' && numbers[0] == PasteStart)
        {
            return Key.Of(Paste());
        }

        var name = Named(final, numbers[0]);
        return new Key(name is null ? Unknown : ModifierPrefix(numbers, final) + name);
    }

    // A late answer to something that the shell asked the terminal. It ends with a bell, or Esc and a backslash.
    private Key SkipReport()
    {
        var previous = 0;
        while (true)
        {
            var current = next(EscapeWait);
            if (current is < 0 or '\a' || (previous == Escape && current == '\\'))
            {
                return new Key(Unknown);
            }

            previous = current;
        }
    }

    private string Paste()
    {
        var bytes = new List<byte>();
        var end = "\e[201~"u8;
        while (next(PasteWait) is >= 0 and var pasted)
        {
            bytes.Add((byte)pasted);
            if (CollectionsMarshal.AsSpan(bytes).EndsWith(end))
            {
                bytes.RemoveRange(bytes.Count - end.Length, end.Length);
                break;
            }
        }

        // Terminals send a pasted line feed as a carriage return.
        return Encoding.UTF8.GetString([.. bytes]).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    // The leading one bits of UTF-8's first byte give the character's length.
    private string Character(int first)
    {
        List<byte> bytes = [(byte)first];
        var length = BitOperations.LeadingZeroCount(~((uint)first << 24));
        while (bytes.Count < Math.Min(length, MostCharacterBytes) && next(RestWait) is >= 0 and var more)
        {
            bytes.Add((byte)more);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }
}
