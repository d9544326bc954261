using System.Buffers;
using System.Globalization;
using System.Text;
using Snip.Platform.Text;

namespace Snip.History.Manuals;

/// <summary>Turns the escapes of one page's lines, such as `\fB` and `\(em`, into plain text.</summary>
internal sealed class RoffText
{
    private const int LongestString = 100;

    // Printable ASCII, but for the backslash.
    private static readonly SearchValues<char> Ordinary = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Where(character => character != '\\'),
    ]);

    private readonly Dictionary<string, string> strings = [];
    private readonly StringBuilder plain = new();

    /// <summary>The arguments of a macro, which spaces part unless they are quoted or escaped.</summary>
    public static List<string> Arguments(ReadOnlySpan<char> text)
    {
        var arguments = new List<string>();
        for (text = text.TrimStart(); !text.IsEmpty && !text.StartsWith("\\\""); text = text.TrimStart())
        {
            var isQuoted = text[0] == '"';
            var start = isQuoted ? 1 : 0;
            var end = start;
            while (end < text.Length)
            {
                var isPair = text[end] == '\\' || (isQuoted && text[end..].StartsWith("\"\""));
                if (!isPair && (isQuoted ? text[end] == '"' : text[end] is ' ' or '\t'))
                {
                    break;
                }

                end = Math.Min(end + (isPair ? 2 : 1), text.Length);
            }

            arguments.Add(text[start..end].ToString().Replace("\"\"", "\"", StringComparison.Ordinal));
            text = text[Math.Min(end + 1, text.Length)..];
        }

        return arguments;
    }

    /// <summary>What follows `.ds`. It is expanded at once and kept short, so no string can loop or swell.</summary>
    public void Define(ReadOnlySpan<char> definition)
    {
        if (definition.IndexOf(' ') is > 0 and var space)
        {
            var value = Plain(definition[space..].TrimStart() is ['"', .. var rest] ? rest : definition[(space + 1)..]);
            strings[definition[..space].ToString()] = value[..Math.Min(value.Length, LongestString)];
        }
    }

    public string Plain(ReadOnlySpan<char> text)
    {
        plain.Clear();
        while (text.IndexOfAnyExcept(Ordinary) is >= 0 and var at)
        {
            plain.Append(text[..at]);
            var character = text[at];
            text = text[(at + 1)..];
            if (character != '\\')
            {
                plain.Append(ControlSymbols.IsControl(character) ? ' ' : character);
            }
            else if (!text.IsEmpty)
            {
                plain.Append(ReadEscape(ref text));
            }
        }

        return plain.Append(text).ToString();
    }

    // `B`, `(em` or `[name]`.
    private static ReadOnlySpan<char> ReadName(ref ReadOnlySpan<char> text) =>
        text switch
        {
            ['(', ..] => Take(ref text, 3)[1..],
            ['[', ..] => Take(ref text, text.IndexOf(']') + 1).Trim("[]"),
            _ => Take(ref text, 1),
        };

    private static ReadOnlySpan<char> Take(ref ReadOnlySpan<char> text, int length)
    {
        var taken = text[..Math.Min(length, text.Length)];
        text = text[taken.Length..];
        return taken;
    }

    private static string Symbol(ReadOnlySpan<char> name) =>
        name switch
        {
            "-" or "hy" or "mi" or "en" => "-",
            "em" => "—",
            "'" or "aq" or "Aq" or "cq" or "oq" or "aa" => "'",
            "dq" or "lq" or "rq" or "Lq" or "Rq" or "q" => "\"",
            "\\" or "e" or "rs" => "\\",
            " " or "~" or "0" or "t" => " ",
            "`" or "ga" => "`",
            "." => ".",
            "ti" => "~",
            "ha" => "^",
            "ba" or "bv" or "or" or "Ba" => "|",
            "la" or "Lt" => "<",
            "ra" or "Gt" => ">",
            ['u', .. var digits] when ushort.TryParse(digits, NumberStyles.HexNumber, null, out var code) =>
                ControlSymbols.IsControl((char)code) || char.IsSurrogate((char)code) ? " " : $"{(char)code}",
            _ => "",
        };

    private string ReadEscape(ref ReadOnlySpan<char> text)
    {
        var kind = text[0];
        if (
            kind is not ('"' or '#' or '*' or 'f' or 'F' or 'm' or 'M' or 'n' or 'k' or 's' or 'h' or 'v' or 'w' or 'X')
        )
        {
            return Symbol(ReadName(ref text));
        }

        text = text[1..];
        switch (kind)
        {
            case '"' or '#':
                text = [];
                return "";
            case 'h' or 'v' or 'w' or 'X':
                // Motions and the like have an argument in quotes: `\h'-4n'`.
                Take(ref text, text.IsEmpty ? 0 : text[1..].IndexOf(text[0]) + 2);
                return "";
            case '*':
                var name = ReadName(ref text);
                return strings.GetValueOrDefault(name.ToString()) ?? (name.Length > 1 ? Symbol(name) : "");
            default:
                // A font, colour, register or size: `\fB`, `\m[blue]`, `\s-1`.
                text = text.TrimStart("+-");
                ReadName(ref text);
                return "";
        }
    }
}
