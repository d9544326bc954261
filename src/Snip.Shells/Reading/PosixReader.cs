using Snip.Shells.Posix;

namespace Snip.Shells.Reading;

/// <summary>The commands of sh, bash and zsh.</summary>
internal partial class PosixReader(string text, bool isZsh = false) : LineReader(text)
{
    // The part of a `case` in which patterns stand, and not commands.
    private const string Patterns = "in";

    private readonly Queue<(SimpleCommand Command, int Index)> hereDocuments = [];

    protected override bool IsAtCloser => base.IsAtCloser && Level.Block is not ("(" or Patterns);

    protected override bool ReadSign()
    {
        if (Rest[0] == '\n')
        {
            AddSign(WordKind.Operator, 1);
            ReadHereDocuments();
            return true;
        }

        if (Level.Block == "[[" && Rest[0] != ';' && !(Rest[0] == '#' && Text[At - 1] == ' '))
        {
            // These compare and group here.
            return AddSign(WordKind.Argument, Rest is ['&', '&', ..] or ['|', '|', ..] ? 2 : "<>()|&".Count(Rest[0]));
        }

        return ReadComment() || ReadRedirection() || ReadOperator();
    }

    protected override WordKind KindOf(Word word)
    {
        if (ReadKeyword(word.Text))
        {
            return WordKind.Keyword;
        }

        if (Level.Expects == Expects.Argument || Level.Block is Patterns or "[[" || word.Text is ['(', '(', ..])
        {
            // The body follows the name in `function f { … }`.
            if (Level.Command?.Words is [.., { Kind: WordKind.Keyword, Text: "function" }])
            {
                Level.Expects = Expects.Command;
            }

            return WordKind.Argument;
        }

        return Level.KindBeforeProgram(word, IsAssignment(word.Text));
    }

    protected virtual bool PrecedesCommand(string word) => word != "time" && Keywords.PrecedesCommand(word);

    private bool ReadKeyword(string word)
    {
        var words = Level.Command?.Words;
        if (word == "in" && Level.Block == "case" && words is [.., { Kind: WordKind.Keyword, Text: "case" }, _])
        {
            Level.Blocks.Push(Patterns);
            return true;
        }

        if (word == "esac" && Level.Block == Patterns && words is null or [.., { Kind: WordKind.Keyword }])
        {
            Level.Blocks.Pop();
            return Close();
        }

        if ((word == "]]" && Level.Block == "[[") || (word == "}" && Level.Block == "{" && isZsh))
        {
            return Close();
        }

        var followsLoop = word == "do" && words is [.., { Kind: WordKind.Keyword, Text: "for" }, _];
        return (Level.Expects == Expects.Command || followsLoop)
            && Level.Block is not (Patterns or "[[")
            && ReadFirstKeyword(word);
    }

    private bool ReadFirstKeyword(string word)
    {
        if (word is "fi" or "done" or "esac" or "}")
        {
            return Close();
        }

        var opens = word is "if" or "for" or "while" or "until" or "case" or "select" or "{" or "[[";
        if (opens)
        {
            Level.Blocks.Push(word);
        }

        if (!opens && word != "function" && !PrecedesCommand(word))
        {
            return false;
        }

        Level.Expects = PrecedesCommand(word) ? Expects.Command : Expects.Argument;
        return true;
    }

    private bool Close()
    {
        Level.Blocks.TryPop(out _);
        Level.Expects = Expects.Command;
        return true;
    }

    private bool ReadOperator()
    {
        var length = Rest switch
        {
            [';', ';', '&', ..] => 3,
            [';', ';' or '&', ..] or ['|', '|' or '&', ..] or ['&', '&', ..] => 2,
            ['(', '(', ..] when Level.Block != Patterns => 0,
            ['(', not ')', ..] when isZsh && Level.Expects == Expects.Argument && Level.Block != Patterns => 0,
            [';' or '|' or '&' or '(' or ')', ..] => 1,
            _ => 0,
        };
        if (!AddSign(WordKind.Operator, length))
        {
            return false;
        }

        switch (Level.Words[^1].Text)
        {
            case ";;" or ";&" or ";;&" when Level.Block == "case":
                Level.Blocks.Push(Patterns);
                break;
            case "(" when Level.Block != Patterns:
                Level.Blocks.Push("(");
                break;
            case ")" when Level.Block is "(" or Patterns:
                // A function's body is still to come after its `()`.
                Level.AwaitsCommand = Level.Blocks.Pop() == "(" && Level.Words[^2].Text == "(";
                break;
        }

        return true;
    }

    private bool ReadRedirection()
    {
        var stream = Rest is ['&', '>', ..] ? 1 : DigitsAt(0);
        switch (Rest[stream..])
        {
            case ['<' or '>', '(', ..]:
                return false;
            case ['<', '<', '<', ..]:
                return AddRedirection(stream + 3, WordKind.HereString);
            case ['<', '<', .. var after]:
                AddRedirection(stream + (after is ['-', ..] ? 3 : 2));
                hereDocuments.Enqueue((Level.Command!, Level.Command!.Words.Count - 1));
                Unfinished |= Unfinished.HereDocument;
                return true;
            case ['>', '>' or '|' or '&', ..] or ['<', '>' or '&', ..]:
                return AddRedirection(stream + 2);
            case ['<' or '>', ..]:
                return AddRedirection(stream + 1);
            default:
                return false;
        }
    }

    private void ReadHereDocuments()
    {
        var areClosed = true;
        while (hereDocuments.TryDequeue(out var pending))
        {
            var (command, index) = pending;
            if (command.Words.ElementAtOrDefault(index + 1) is { Kind: WordKind.Target } delimiter)
            {
                var body = ReadHereDocument(delimiter, dropsTabs: command.Words[index].Text.EndsWith('-'));
                areClosed = body.IsClosed;
                if (body.Text.Length > 0)
                {
                    Level.Add(body, WordKind.HereDocument);
                    command.Add(body);
                    AddSign(WordKind.Operator, HasMore ? 1 : 0);
                }
            }
        }

        if (areClosed)
        {
            Unfinished &= ~Unfinished.HereDocument;
        }
    }

    private Word ReadHereDocument(Word delimiter, bool dropsTabs)
    {
        var length = 0;
        var endLine = -1;
        while (length < Rest.Length && endLine < 0)
        {
            var line = Rest.Slice(length, LengthBefore(Rest[length..], '\n'));
            if ((dropsTabs ? line.TrimStart('\t') : line).SequenceEqual(delimiter.Value))
            {
                endLine = line.Length;
            }
            else
            {
                length = Math.Min(length + line.Length + 1, Rest.Length);
            }
        }

        var outer = BeginWord();
        Within(length, () => ReadBody(expands: delimiter.Text == delimiter.Value, dropsTabs));
        Skip(Math.Max(endLine, 0));
        return EndWord(outer) with { IsClosed = endLine >= 0 };
    }

    private void ReadBody(bool expands, bool dropsTabs)
    {
        while (HasMore)
        {
            if (dropsTabs && Text[At - 1] == '\n' && Rest[0] == '\t')
            {
                Skip(Rest.Length - Rest.TrimStart('\t').Length);
            }
            else if (expands && Rest[0] != '!' && Rest is not ['\\', '"', ..])
            {
                ReadInDoubleQuotes();
            }
            else
            {
                Keep();
            }
        }
    }
}
