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
    private const string PasteStart = "200";
    private const int MostParameterBytes = 64;
    private const int MostCharacterBytes = 4;

    private const int MouseReportBytes = 3;
    private const int UsualEscapeDelay = 100;

    // Long enough for a sequence that the network has split, short enough for Esc to feel immediate.
    // ESCDELAY sets it, in milliseconds, as for curses.
    private static readonly TimeSpan EscapeWait = TimeSpan.FromMilliseconds(
        ushort.TryParse(Environment.GetEnvironmentVariable("ESCDELAY"), out var delay) ? delay : UsualEscapeDelay
    );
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
            0 => new Key("ctrl-space"),
            0x1f => new Key("ctrl-_"),
            < ' ' => new Key($"ctrl-{(char)(first + 'a' - 1)}"),
            _ => Key.Of(Character(first)),
        };

    private static Key WithAlt(Key key) => new("alt-" + (key.Name == Key.Typed ? key.Text : key.Name));

    private Key AfterEscape(int second) =>
        second switch
        {
            < 0 => new Key("esc"),
            Escape => AfterTwoEscapes(),
            '[' => AfterBracket(),
            'O' => AfterO(),
            ']' or 'P' => SkipReport(),
            _ => WithAlt(Decode(second)),
        };

    // Some terminals send Alt-Left as Esc and then the sequence for Left.
    private Key AfterTwoEscapes()
    {
        var inner = AfterEscape(next(EscapeWait));
        return inner.Name == "esc" ? inner : new Key("alt-" + inner.Name);
    }

    private Key AfterO()
    {
        // Here a space is the keypad's own, and no parameter.
        var (parameters, final) = ReadSequence(character => character is (>= '0' and <= '9') or ';');
        return KeySequences.AfterEscapeO(parameters, final);
    }

    private Key AfterBracket()
    {
        var (parameters, final) = ReadSequence(character => character is >= ' ' and < '@');
        return (parameters, final) switch
        {
            (PasteStart, '~') => Key.Of(Paste()),

            // A function key of the Linux console has one more letter, and a mouse click three more bytes.
            ("", '[') => next(EscapeWait) == 'A' ? new Key("f1") : KeySequences.Unknown,
            ("", 'M') => Skip(MouseReportBytes),
            _ => KeySequences.AfterEscapeBracket(parameters, final),
        };
    }

    private (string Parameters, char Final) ReadSequence(Func<int, bool> isParameter)
    {
        var parameters = new StringBuilder();
        var current = next(RestWait);

        // rxvt ends a key with Shift in a dollar sign, as in `3$`, which other terminals put inside a report.
        while (
            isParameter(current)
            && parameters.Length < MostParameterBytes
            && !(current == '$' && parameters.Length == 1)
        )
        {
            parameters.Append((char)current);
            current = next(RestWait);
        }

        return (parameters.ToString(), (char)current);
    }

    private Key Skip(int bytes)
    {
        for (var skipped = 0; skipped < bytes; skipped++)
        {
            next(EscapeWait);
        }

        return KeySequences.Unknown;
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
                return KeySequences.Unknown;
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
