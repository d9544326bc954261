namespace Snip.Shells.Reading;

internal sealed class FishReader(string text) : LineReader(text)
{
    // Inside a word, as in a URL, `&` is text since fish 3.5.
    protected override bool IsAtWordEnd =>
        Rest[0] == '&' ? Rest.Length == 1 || Rest[1] == '&' || Separates(Rest[1]) : Separates(Rest[0]);

    public static bool PrecedesCommand(string word) =>
        word is "if" or "else" or "while" or "begin" or "and" or "or" or "not" or "!";

    protected override bool IsSpace(char character) => character is ' ' or '\t' or '\r';

    protected override bool ReadSign()
    {
        var stream = Rest is ['&', '>', ..] ? 1 : DigitsAt(0);
        return Rest[stream..] switch
        {
            ['>', '|', ..] => AddSign(WordKind.Operator, stream + 2),
            ['>', '>' or '?' or '&', ..] or ['<', '?' or '&', ..] => AddRedirection(stream + 2),
            ['<' or '>', ..] => AddRedirection(stream + 1),
            _ when stream > 0 => false,
            ['&', '&' or '|', ..] or ['|', '|', ..] => AddSign(WordKind.Operator, 2),
            ['\n' or ';' or '&' or '|' or ')', ..] => AddSign(WordKind.Operator, 1),
            _ => ReadComment(),
        };
    }

    protected override WordKind KindOf(Word word)
    {
        if (Level.Expects == Expects.Argument)
        {
            return WordKind.Argument;
        }

        var opens = word.Text is "if" or "while" or "begin" or "for" or "switch" or "function";
        var isKeyword = opens || word.Text is "end" or "case" || PrecedesCommand(word.Text);
        if (!isKeyword || Level.Expects != Expects.Command)
        {
            return Level.KindBeforeProgram(word, IsAssignment(word.Text));
        }

        if (word.Text == "end")
        {
            Level.Blocks.TryPop(out _);
        }
        else if (opens && Level.Command?.Words is not [.., { Text: "else" }])
        {
            Level.Blocks.Push(word.Text);
        }

        Level.Expects = PrecedesCommand(word.Text) ? Expects.Command : Expects.Argument;
        return WordKind.Keyword;
    }

    protected override void ReadPiece()
    {
        switch (Rest)
        {
            case ['\'' or '"', ..]:
                ReadQuotes(Rest[0]);
                break;
            case ['\\'] or ['\\', '\n', ..]:
                SkipContinuation();
                break;
            case ['\\', ..]:
                ReadEscape();
                break;
            case ['$', ..]:
                ReadDollar();
                break;
            case ['(', ..]:
                ReadBracket(1, ')');
                break;
            case ['{', ..]:
                ReadBraces();
                break;
            case ['~', ..] when StartsWord:
                Keep(1, Expands.Home);
                break;
            default:
                var mayExpand = Rest[0] is '*' or '?' or '[' or '}' || (StartsWord && Rest[0] == '%');
                KeepRun(
                    Rest[0] == '&' ? Expands.Code
                    : mayExpand ? Expands.Pattern
                    : Expands.Nothing
                );
                break;
        }
    }

    private bool Separates(char character) =>
        IsSpace(character) || character is '\n' or ';' or '|' or '<' or '>' or ')';

    private void ReadEscape()
    {
        var (length, meaning) = BackslashCodes.Read(Rest) ?? (2, $"{Rest[1]}");
        Mark(Rest[1] == 'X' || meaning.AsSpan().ContainsAny('\0', '\uFFFD') ? Expands.Code : Expands.Nothing);
        Replace(length, meaning);
    }

    // Spaces between braces do not end the word.
    private void ReadBraces()
    {
        var open = 0;
        do
        {
            if (Rest[0] is '{' or '}')
            {
                open += Rest[0] == '{' ? 1 : -1;
                Keep(1, Expands.Pattern);
            }
            else
            {
                ReadPiece();
            }
        } while (open > 0 && HasMore);

        if (open > 0)
        {
            LeaveOpen();
        }
    }

    private void ReadQuotes(char quote)
    {
        Skip(1);
        while (IsInside(quote))
        {
            if (
                Rest is ['\\', var escaped, ..]
                && (escaped == quote || escaped == '\\' || (quote, escaped) is ('"', '$'))
            )
            {
                Replace(2, Rest[1..2]);
            }
            else if (quote == '"' && Rest is ['\\', '\n', ..])
            {
                Skip(2);
            }
            else if (quote == '"' && Rest[0] == '$')
            {
                ReadDollar();
            }
            else
            {
                KeepRun(Expands.Nothing);
            }
        }
    }

    private void ReadDollar()
    {
        if (Rest is [_, '(', ..])
        {
            ReadBracket(2, ')');
            return;
        }

        KeepVariable(1 + NameLength(Rest[1..]));
        if (Rest is ['[', ..])
        {
            ReadGroup(1, ']', Expands.Code);
        }
    }
}
