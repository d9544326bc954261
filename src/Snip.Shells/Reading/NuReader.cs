using Snip.Shells.Nu;

namespace Snip.Shells.Reading;

internal sealed class NuReader(string text) : LineReader(text)
{
    protected override char? Continuation => null;

    protected override bool IsAtWordEnd =>
        IsSpace(Rest[0])
        || IsAtCloser
        || Rest[0] is '\n' or ';' or '|'
        || (Rest[0] == ',' && Level.Holds != Holds.Commands)
        || (Rest[0] == ':' && AwaitsKey);

    private bool AwaitsKey => Level.Holds == Holds.Entries && Level.Words is not [.., { Kind: WordKind.Key }];

    /// <summary>The length of the `o>`, `err>>` or `e>|` that a text starts with; else 0.</summary>
    public static int RedirectionLength(ReadOnlySpan<char> text)
    {
        if (text is not ['o' or 'e', ..])
        {
            return 0;
        }

        var sign = text[..Math.Min(text.Length, "out+err>".Length)].IndexOf('>');
        if (sign < 0 || text[..sign] is not ("o" or "e" or "o+e" or "e+o" or "out" or "err" or "out+err" or "err+out"))
        {
            return 0;
        }

        return sign + (text[sign..] is [_, '>' or '|', ..] ? 2 : 1);
    }

    // Only in a block does a line end end a command.
    protected override bool IsSpace(char character) =>
        character is ' ' or '\t' or '\r'
        || (character == '\n' && (Level.Closer == ')' || Level.Holds != Holds.Commands));

    protected override bool ReadSign()
    {
        var redirection = RedirectionLength(Rest);
        if (redirection > 0 && Rest[redirection - 1] == '|')
        {
            return AddSign(WordKind.Operator, redirection);
        }

        if (redirection > 0 && Rest[redirection..] is [] or [' ' or '\t', ..])
        {
            return AddRedirection(redirection);
        }

        return Rest[0] switch
        {
            '|' when Level is { Closer: '}', Words: [] } => ReadParameters(),

            // Nushell refuses it, but whoever types it out of habit means two commands.
            '&' when Rest is ['&', '&', ' ', ..] => AddSign(WordKind.Operator, 2),
            '\n' or ';' or '|' => AddSign(WordKind.Operator, 1),
            ',' when Level.Holds != Holds.Commands => AddSign(WordKind.Comma, 1),
            _ => ReadComment(),
        };
    }

    protected override int KeySignLength()
    {
        var isVariable =
            Level.Command?.Words is [.., { Kind: WordKind.Keyword, Text: "let" or "mut" or "const" }]
            || (Level.Command is null && Text[WordStart] == '$');
        var after = Rest.TrimStart(' ');
        var isKey = AwaitsKey ? after is [':', ..] : isVariable && after is ['=', ' ', ..];
        if (isKey && !AwaitsKey)
        {
            Level.Expects = Expects.Command;
        }

        return isKey ? Rest.Length - after.Length + 1 : 0;
    }

    protected override WordKind KindOf(Word word)
    {
        if (Level.Expects == Expects.Argument || Level.Holds != Holds.Commands)
        {
            return WordKind.Argument;
        }

        var isKeyword =
            word.Text is "let" or "mut" or "const" or "def" or "if" or "for" or "while" or "loop" or "match" or "try";
        var isValue = word.Text[0] is '$' or '"' or '\'' or '(' or '[' or '{' || IsAmount(word.Text);
        if (Level.Expects == Expects.Command && (isKeyword || isValue))
        {
            Level.Expects = Expects.Argument;
            return isKeyword ? WordKind.Keyword : WordKind.Argument;
        }

        return Level.KindBeforeProgram(word, IsAssignment(word.Text));
    }

    protected override void ReadPiece()
    {
        switch (Rest)
        {
            case ['^', ..] when StartsWord && Level.Expects != Expects.Argument:
                Skip(1);
                break;
            case ['\'' or '`' or '"', ..] or ['$', '\'' or '"', ..]:
                ReadString();
                break;
            case ['r', '#', ..] when StartsWord && Rest[1..].TrimStart('#') is ['\'', ..] quoted:
                var marks = Rest.Length - quoted.Length - 1;
                ReadVerbatim(marks + 2, "'" + new string('#', marks));
                break;
            case ['(', ..]:
                ReadBracket(1, ')');
                break;
            case ['[', ..]:
                ReadBracket(1, ']', Holds.Items);
                break;
            case ['{', .. var inside]:
                ReadBracket(1, '}', StartsWithKey(inside.TrimStart()) ? Holds.Entries : Holds.Commands);
                break;
            case ['$', ..] when StartsWord:
                KeepVariable(1 + NameLength(Rest[1..]));
                break;
            case ['~', ..] when StartsWord:
                Keep(1, Expands.Home);
                break;
            default:
                // Three dots are the folder two above.
                var mayExpand = Rest is ['*' or '?' or ')' or ']' or '}', ..] or ['.', '.', '.', ..];
                KeepRun(mayExpand ? Expands.Pattern : Expands.Nothing);
                break;
        }
    }

    private static bool IsAmount(string word) => char.IsAsciiDigit(word[0]) && NuBareWords.IsAmount(word);

    private static bool StartsWithKey(ReadOnlySpan<char> inside)
    {
        var length = inside is ['"' or '\'', .. var rest]
            ? rest.IndexOf(inside[0]) + 2
            : inside.IndexOfAny(" \t\n:{}()[|;");
        return length > 0 && inside[length..].TrimStart(' ') is [':', ..];
    }

    // The `|a, b|` of a closure.
    private bool ReadParameters() => AddSign(WordKind.Keyword, Math.Min(LengthBefore(Rest[1..], '|') + 2, Rest.Length));

    private void ReadString()
    {
        // A quote inside a word is taken off for a program, and stays for Nushell's own commands.
        var isWhole = StartsWord || Text[At - 1] is '=' or '^';
        var interpolates = Rest[0] == '$';
        Skip(interpolates ? 1 : 0);
        var quote = Rest[0];
        Skip(1);
        while (IsInside(quote))
        {
            if (interpolates && Rest[0] == '(')
            {
                ReadBracket(1, ')');
            }
            else if (quote == '"' && Rest is ['\\', var escaped, .. var after])
            {
                var code = escaped == 'u' ? BackslashCodes.ReadBraced(after) : null;
                Replace(2 + (code?.Length ?? 0), code?.Meaning ?? BackslashCodes.OfLetter(escaped) ?? $"{escaped}");
            }
            else
            {
                // Between backticks a glob is still one.
                KeepRun(quote == '`' && Rest[0] is '*' or '?' or '[' or '~' or '.' ? Expands.Pattern : Expands.Nothing);
            }
        }

        Mark(isWhole && !interpolates && (!HasMore || IsAtWordEnd) ? Expands.Nothing : Expands.Code);
    }
}
