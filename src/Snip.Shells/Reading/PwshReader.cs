using Snip.Shells.Pwsh;

namespace Snip.Shells.Reading;

internal sealed class PwshReader(string text) : LineReader(text)
{
    // Where the latest string that began a word has ended.
    private int stringEnd = -1;

    protected override char? Continuation => '`';

    // `'a'b` is two words, though `'a'.Length` is one.
    protected override bool IsAtWordEnd =>
        IsSpace(Rest[0])
        || Rest[0] is '\n' or ';' or '|' or '&' or ',' or ')' or '}'
        || (At == stringEnd && Rest[0] is not ('.' or '['))
        || (Rest[0] is '(' or '{' && Level.Command is null && PwshSyntax.IsKeyword(WordSoFar))
        || (Rest is ['=', ..] or ['+', '=', ..] && MayBeKey)
        || Rest is ['`'] or ['`', '\n', ..];

    private string WordSoFar => Text.Substring(WordStart, Math.Min(At - WordStart, "dynamicparam".Length + 1));

    // A word with one dash has rules of its own.
    private bool IsInParameter => PwshSyntax.IsDash(Text[WordStart]) && Text.AsSpan(WordStart) is not [_, '-', ..];

    private bool MayBeKey => Level.Command is null && (Level.Holds == Holds.Entries || Text[WordStart] is '$' or '[');

    protected override bool IsSpace(char character) => character != '\n' && char.IsWhiteSpace(character);

    protected override bool ReadSign()
    {
        var stream = Rest is ['*' or (>= '1' and <= '6'), '>', ..] ? 1 : 0;
        switch (Rest[stream..])
        {
            case ['>', '>' or '&', ..]:
                return AddRedirection(stream + 2);
            case ['>', ..]:
                return AddRedirection(stream + 1);
            case ['<', '#', .. var comment]:
                var length = comment.IndexOf("#>");
                Unfinished |= length < 0 ? Unfinished.Word : Unfinished.No;
                return AddSign(WordKind.Comment, length < 0 ? Rest.Length : length + "<##>".Length);
            case ['&', '&', ..] or ['|', '|', ..]:
                return AddSign(WordKind.Operator, 2);
            case ['&', ..] or ['.', ' ', ..] when Level.Expects == Expects.Command:
                Level.Expects = Expects.Program;
                return AddSign(WordKind.Keyword, 1);
            case ['`', var escaped, ..] when IsSpace(escaped):
                // Before a word, an escaped space is still a space.
                Skip(2);
                return true;
            case ['\n', ..] when Level.Command is not null && Level.AwaitsCommand:
                // The command goes on after a comma.
                Skip(1);
                return true;
            case ['\n' or ';' or '|' or '&' or ')' or '}', ..]:
                return AddSign(WordKind.Operator, 1);
            case [',', ..]:
                AddSign(WordKind.Comma, 1);
                Level.AwaitsCommand = true;
                return true;
            default:
                return ReadComment();
        }
    }

    protected override int KeySignLength()
    {
        var after = Rest.TrimStart(' ');
        var sign =
            after is ['+', '=', ..] ? 2
            : after is ['=', ..] ? 1
            : 0;
        return sign > 0 && MayBeKey ? Rest.Length - after.Length + sign : 0;
    }

    protected override WordKind KindOf(Word word)
    {
        if (Level.Expects == Expects.Argument)
        {
            return WordKind.Argument;
        }

        // After a pipe, `foreach` is a command.
        var isKeyword = PwshSyntax.IsKeyword(word.Text) && Level.Words is not [.., { IsPipe: true }];
        var isValue =
            word.Text[0] is '$' or '(' or '[' or '{' or '@' or '-' or '!'
            || PwshSyntax.IsQuote(word.Text[0])
            || !word.Text.AsSpan().ContainsAnyExcept("0123456789.") && char.IsAsciiDigit(word.Text[0]);
        if (Level.Expects == Expects.Command && (isKeyword || isValue))
        {
            Level.Expects = word.Text is "return" or "throw" ? Expects.Command : Expects.Argument;
            return isKeyword ? WordKind.Keyword : WordKind.Argument;
        }

        return Level.KindBeforeProgram(word, isAssignment: Level.Command is not null && IsAssignment(word.Text));
    }

    protected override void ReadPiece()
    {
        switch (Rest)
        {
            case ['@', '\'' or '"', '\n' or '\r', ..] when StartsWord:
                ReadHereString(Rest[1]);
                break;
            case [var quote, ..] when PwshSyntax.IsQuote(quote):
                ReadString();
                break;
            case ['$' or '`', ..]:
                Mark(IsInParameter ? Expands.Code : Expands.Nothing);
                ReadExpanding();
                break;
            case ['@', '{', ..]:
                ReadBracket(2, '}', Holds.Entries);
                break;
            case ['(' or '{', ..]:
                ReadBracket(1, Rest[0] == '(' ? ')' : '}');
                break;
            case ['-', '-', '%', ' ', ..] when StartsWord:
                // PowerShell reads no further, up to a pipe or the line's end.
                Keep(Rest.IndexOfAny('\n', '|') is > 0 and var length ? length : Rest.Length, Expands.Code);
                break;
            default:
                KeepRun(ExpansionOf(Rest[0]));
                break;
        }
    }

    private Expands ExpansionOf(char character) =>
        character switch
        {
            '.' or '[' when At == stringEnd => Expands.Code,
            '*' or '?' or '[' => Expands.Pattern,
            '~' when StartsWord => Expands.Home,
            '@' or '<' when StartsWord => Expands.Code,
            // A program gets `-a.b` as two words, and what follows `-a:` is read as a word of its own.
            '.' or ':' when IsInParameter => Expands.Code,
            _ => Expands.Nothing,
        };

    private void ReadString()
    {
        var startsWord = StartsWord;
        var expands = PwshSyntax.IsDoubleQuote(Rest[0]);
        bool IsQuote(char next) => expands ? PwshSyntax.IsDoubleQuote(next) : PwshSyntax.IsSingleQuote(next);
        Skip(1);
        while (HasMore)
        {
            if (!IsQuote(Rest[0]))
            {
                ReadInString(expands);
            }
            else if (Rest is [_, var second, ..] && IsQuote(second))
            {
                Replace(2, Rest[1..2]);
            }
            else
            {
                Skip(1);
                stringEnd = startsWord ? At : -1;
                return;
            }
        }

        LeaveOpen();
    }

    private void ReadHereString(char quote)
    {
        Skip(LengthBefore(Rest, '\n'));
        var length = Rest.IndexOf($"\n{quote}@");
        Within(length < 0 ? Rest.Length : length, () =>
        {
            Skip(1);
            while (HasMore)
            {
                ReadInString(expands: quote == '"');
            }
        });
        Skip(2);
        PassCloser('@');
        stringEnd = At;
    }

    private void ReadInString(bool expands)
    {
        if (expands && Rest[0] is '$' or '`')
        {
            ReadExpanding();
        }
        else
        {
            KeepRun(Expands.Nothing);
        }
    }

    private void ReadExpanding()
    {
        switch (Rest)
        {
            case ['`', 'u', .. var after] when BackslashCodes.ReadBraced(after) is var (length, meaning):
                Replace(2 + length, meaning);
                break;
            case ['`', var escaped, ..]:
                Replace(2, escaped == '0' ? "\0" : BackslashCodes.OfLetter(escaped) ?? $"{escaped}");
                break;
            case ['$', '(', ..]:
                ReadBracket(2, ')');
                break;
            case ['$', '{', ..]:
                KeepVariable(LengthBefore(Rest, '}') + 1);
                break;
            default:
                // Reading a property can run code.
                KeepVariable(1 + NameLength(Rest[1..]));
                Mark(Rest is ['.' or '[', ..] or [':', ':', ..] ? Expands.Code : Expands.Nothing);
                break;
        }
    }
}
