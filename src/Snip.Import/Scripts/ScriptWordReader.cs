using System.Text;
using System.Text.RegularExpressions;

namespace Snip.Import.Scripts;

/// <summary>Reads one word of a script, and undoes its quoting as the shell does.</summary>
internal sealed partial class ScriptWordReader(string text, int start, bool isFish)
{
    private const int DeepestNesting = 50;

    private readonly StringBuilder value = new();
    private readonly List<string> expansions = [];
    private int at = start;
    private bool isClosed = true;

    public int Position => Math.Min(at, text.Length);

    private ReadOnlySpan<char> Rest => text.AsSpan(Position);

    public static bool EndsWord(char character, bool isFish) =>
        character is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or ')' || (character == '(' && !isFish);

    public ScriptWord Read()
    {
        while (at < text.Length && !EndsWord(text[at], isFish))
        {
            ReadPiece();
        }

        return new ScriptWord(value.ToString(), expansions, isClosed);
    }

    private void ReadPiece()
    {
        switch (Rest)
        {
            case ['\'', ..]:
                ReadSingleQuotes();
                break;
            case ['"', ..]:
                ReadDoubleQuotes();
                break;
            case ['$', '\'', ..] when !isFish:
                ReadDollarQuotes();
                break;
            case ['$', '"', ..] when !isFish:
                at++;
                break;
            case ['\\', '\n', ..]:
                at += 2;
                break;
            case ['\\', var escaped, ..]:
                ReadBareEscape(escaped);
                break;
            case ['(', ..]:
                KeepExpansion(EndOfGroup(at, depth: 0));
                break;
            default:
                ReadCharacterOrExpansion();
                break;
        }
    }

    private void ReadBareEscape(char escaped)
    {
        if (!isFish || !ReadCodedEscape())
        {
            value.Append(escaped);
            at += 2;
        }
    }

    private void ReadSingleQuotes()
    {
        at++;
        while (!PassClosing('\''))
        {
            if (isFish && Rest is ['\\', '\\' or '\'', ..])
            {
                at++;
            }

            value.Append(text[at++]);
        }
    }

    private void ReadDoubleQuotes()
    {
        at++;
        while (!PassClosing('"'))
        {
            if (Rest is ['\\', '\n', ..])
            {
                at += 2;
            }
            else if (Rest is ['\\', '\\' or '"' or '$', ..] || (!isFish && Rest is ['\\', '`', ..]))
            {
                value.Append(text[at + 1]);
                at += 2;
            }
            else
            {
                ReadCharacterOrExpansion();
            }
        }
    }

    private void ReadDollarQuotes()
    {
        at += 2;
        while (!PassClosing('\''))
        {
            if (Rest is ['\\', '\\' or '\'' or '"' or '?', ..])
            {
                at++;
            }
            else if (ReadCodedEscape())
            {
                continue;
            }

            value.Append(text[at++]);
        }
    }

    private bool ReadCodedEscape()
    {
        if (CodedEscapes.Read(text, at, isFish) is not { } escape)
        {
            return false;
        }

        value.Append(escape.Text);
        at += escape.Length;
        return true;
    }

    private bool PassClosing(char quote)
    {
        if (at >= text.Length)
        {
            isClosed = false;
            return true;
        }

        if (text[at] != quote)
        {
            return false;
        }

        at++;
        return true;
    }

    private void ReadCharacterOrExpansion()
    {
        if (Rest is ['$', '(' or '{', ..])
        {
            KeepExpansion(EndOfGroup(at + 1, depth: 0));
        }
        else if (!isFish && text[at] == '`')
        {
            KeepExpansion(EndOfGroup(at, depth: 0));
        }
        else if (text[at] == '$' && Variable().Match(text, at) is { Success: true } variable)
        {
            KeepExpansion(at + variable.Length);
        }
        else
        {
            value.Append(text[at++]);
        }
    }

    private void KeepExpansion(int end)
    {
        var expansion = text[at..end];
        expansions.Add(expansion);
        value.Append(expansion);
        at = end;
    }

    // The offset just past the bracket or quote that closes the one at `open`.
    private int EndOfGroup(int open, int depth)
    {
        var opener = text[open];
        var closer = opener switch
        {
            '(' => ')',
            '{' => '}',
            _ => opener,
        };
        var next = open + 1;
        while (next < text.Length && depth < DeepestNesting)
        {
            if (text[next] == closer)
            {
                return next + 1;
            }

            next = PastPiece(next, opener, depth);
        }

        isClosed = false;
        return text.Length;
    }

    private int PastPiece(int piece, char opener, int depth) =>
        (opener, text[piece]) switch
        {
            (_, '\\') when opener != '\'' || isFish => piece + 2,
            ('"', '(' or '{') when text[piece - 1] == '$' && text[piece - 2] != '\\' => EndOfGroup(piece, depth + 1),
            ('(', '#') when char.IsWhiteSpace(text[piece - 1]) => Math.Max(piece + 1, text.IndexOf('\n', piece)),
            ('(' or '{', '\'' or '"') or ('(', '(') or ('{', '{') => EndOfGroup(piece, depth + 1),
            _ => piece + 1,
        };

    [GeneratedRegex(@"\G\$([A-Za-z_][A-Za-z0-9_]*|[0-9@*#?$!-])")]
    private static partial Regex Variable();
}
