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

    private Key AfterEscape(int second) =>
        second switch
        {
            < 0 => new Key("esc"),
            Escape => AfterEscape(next(EscapeWait)) is { Name: not "esc" } inner
                ? new Key("alt-" + inner.Name)
                : new Key("esc"),
            '[' or 'O' => Sequence(),
            ']' or 'P' => SkipReport(),
            _ => Decode(second) is var key && key.Name == Key.Typed
                ? new Key("alt-" + key.Text)
                : new Key("alt-" + key.Name),
        };

    private Key Sequence()
    {
        var parameters = new StringBuilder();
        int final;
        while ((final = next(RestWait)) is >= ' ' and < '@' && parameters.Length < 64)
        {
            parameters.Append((char)final);
        }

        var numbers = Array.ConvertAll(parameters.ToString().Split(';'), text =>
            int.TryParse(text, out var number) ? number : 0
        );
        if (final == '~' && numbers[0] == 200)
        {
            return Key.Of(Paste());
        }

        var held = numbers.Length > 1 ? Math.Max(0, numbers[1] - 1) : 0;
        var modifiers =
            ((held & 4) != 0 ? "ctrl-" : "")
            + ((held & 2) != 0 ? "alt-" : "")
            + ((held & 1) != 0 && final != 'Z' ? "shift-" : "");
        return new Key(Named((char)final, numbers[0]) is { } name ? modifiers + name : Unknown);
    }

    // A late answer to something that the shell asked the terminal.
    private Key SkipReport()
    {
        for (
            int last = 0, current = next(EscapeWait);
            current is not (< 0 or '\a') && !(last == Escape && current == '\\');

        )
        {
            (last, current) = (current, next(EscapeWait));
        }

        return new Key(Unknown);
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
        while (bytes.Count < Math.Min(length, 4) && next(RestWait) is >= 0 and var more)
        {
            bytes.Add((byte)more);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }
}
