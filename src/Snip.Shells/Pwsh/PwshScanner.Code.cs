using static Snip.Shells.Pwsh.PwshSyntax;

namespace Snip.Shells.Pwsh;

// Code outside strings: where words and statements end, and whether they are arguments or expressions.
internal sealed partial class PwshScanner
{
    private void FeedBare(char character, Pending before)
    {
        if (char.IsWhiteSpace(character) || character is ';' or '|' or '&')
        {
            Separate(character);
        }
        else if (character is '(' or '{')
        {
            OpenBracket(character);
        }
        else if (character is ')' or '}' || (character == ']' && level.InSquareBrackets))
        {
            CloseBracket();
        }
        else if (character == '#' && (level.Word is null or { IsOneString: true } || level.Word.Text == "<"))
        {
            inBlockComment = previous == '<';
            if (inBlockComment)
            {
                // The `<` of `<#` was no word after all.
                level.Word = null;
            }

            EndWord();
            level.Enclosure = Enclosure.Comment;
        }
        else if (IsQuote(character) && previous == '@' && !inValue && (level.Word is null || level.Word.Text == "@"))
        {
            level.Word = null;
            level.Enclosure = Enclosure.HereDocumentDelimiter;
            nextEnclosure = IsSingleQuote(character) ? Enclosure.LiteralHereDocument : Enclosure.HereDocument;
        }
        else if (character == '`' && level.Word is null)
        {
            pending = Pending.Backslash;
        }
        else
        {
            ChooseMode(character, before);
            if (level.IsInExpression)
            {
                FeedExpression(character, before);
            }
            else
            {
                FeedWord(character);
            }
        }
    }

    private void FeedEscaped(char character)
    {
        var startsWord = level is { Enclosure: Enclosure.Bare, Word: null, IsInExpression: false };
        if (startsWord && !char.IsWhiteSpace(character))
        {
            StartWord(offset - 1, '`');
        }

        level.Word?.AddQuoted(character, inValue);
    }

    private void ChooseMode(char character, Pending before)
    {
        if (level is { Word: null, Mode: PwshMode.Command or PwshMode.Operand })
        {
            var startsExpression = inValue
                ? level.Mode == PwshMode.Operand
                : IsQuote(character) || IsDash(character) || character is '$' or '[' or '@' or '+' or '!' or ',';
            if (startsExpression)
            {
                level.Mode = PwshMode.Expression;
            }

            return;
        }

        // A number or a range starts an expression, but `7z` is a command.
        var mayBeOperator = level.Mode != PwshMode.Arguments && "+-*/%.,".Contains(character);
        if (mayBeOperator && level.Word is { HoldsValue: false } word && MayBeNumber(word.Text))
        {
            level.Word = null;
            level.Mode = PwshMode.Expression;
            return;
        }

        var followsOperand = level.Word?.IsOperand ?? before == Pending.ParameterSuffix;
        if (level.Mode == PwshMode.Arguments && followsOperand && character is '.' or '[' && !inValue)
        {
            EndWord();
            level.Mode = PwshMode.ExpressionArgument;
        }
    }

    private void FeedExpression(char character, Pending before)
    {
        if (IsQuote(character))
        {
            if (inValue && previous == '@')
            {
                unsafeReason = "it would start a here-string";
            }

            level.Enclosure = IsSingleQuote(character) ? Enclosure.SingleQuotes : Enclosure.DoubleQuotes;
        }
        else if (character == '[')
        {
            OpenSquareBracket(before);
        }
        else if (character == '>')
        {
            level.Mode = PwshMode.Arguments;
        }
        else if (level.Mode == PwshMode.Expression && (character == '=' || EndsKeywordIn(character)))
        {
            level.Mode = PwshMode.Operand;
        }
        else
        {
            NoteExpansion(character);
        }
    }

    // As in `foreach ($file in ls)`.
    private bool EndsKeywordIn(char character) => beforePrevious == ' ' && previous == 'i' && character == 'n';

    private void FeedWord(char character)
    {
        var redirects =
            character == '>'
            && (level.Word is null or { IsOneString: true } or { IsStreamNumber: true } or { IsOperand: true });
        var endsName = character == ':' && level.Word is { IsParameterName: true };
        if (redirects || endsName || (character == ',' && level.TakesLists))
        {
            EndWord();
            return;
        }

        var isFirst = level.Word is null;
        var word = level.Word ?? StartWord(offset, character);
        word.IsOperand = isFirst && character == '$';
        if (!IsQuote(character))
        {
            word.AddBare(character);
            NoteExpansion(character);
            return;
        }

        word.AddQuotedPart();
        word.InnerEdits.Add(new TextEdit(offset, offset + 1, ""));
        level.Enclosure = IsSingleQuote(character) ? Enclosure.SingleQuotes : Enclosure.DoubleQuotes;
    }

    private PwshWord StartWord(int start, char first)
    {
        level.Word = new PwshWord(start, first)
        {
            IsCommand = level.Mode != PwshMode.Arguments,
            IsString = valueStartsString,
            StartsWithValue = inValue,
            HoldsValue = inValue,
            FollowsComma = level.FollowsComma,
        };
        return level.Word;
    }

    private void EndWord()
    {
        if (level.Word is not { } word)
        {
            return;
        }

        level.Word = null;
        level.FollowsComma = word.EndsWithComma;
        unsafeReason ??= word.UnsafeReason;
        edits.AddRange(word.Edits(offset));
        if (word.IsString)
        {
            level.Mode = PwshMode.Expression;
        }
        else if (word.IsCommand)
        {
            level.Mode = word.HoldsValue ? PwshMode.Arguments : ModeAfter(word.Text);
            level.TakesLists = LooksLikeCmdlet(word.Text);
            level.ExpectsName = word.Text.ToLowerInvariant() is "function" or "filter" or "class" or "enum";
        }
        else if (word.StopsParsing)
        {
            level.Enclosure = Enclosure.Verbatim;
        }
    }

    private static PwshMode ModeAfter(string firstWord) =>
        firstWord.ToLowerInvariant() switch
        {
            "return" or "throw" or "exit" => PwshMode.Operand,
            "foreach" => PwshMode.Arguments,
            _ when IsKeyword(firstWord) || MayBeNumber(firstWord) => PwshMode.Expression,
            _ => PwshMode.Arguments,
        };

    private void Separate(char character)
    {
        EndWord();
        if (IsLineEnd(character))
        {
            // A `--%` at the end of a line has nothing to act on.
            level.Enclosure = Enclosure.Bare;
        }

        if (level.Mode == PwshMode.ExpressionArgument)
        {
            level.Mode = PwshMode.Arguments;
        }

        var isAtStart = level.Mode is PwshMode.Command or PwshMode.Operand;
        if (character == '&' && previous is not ('&' or '>') && isAtStart)
        {
            level.Mode = PwshMode.Arguments;
            level.TakesLists = false;
        }
        else if (character == '|' || (character == '&' && previous != '>'))
        {
            level.Mode = PwshMode.Command;
            level.FollowsPipe = character == '|' && previous != '|';
        }
        else if (character == ';' || (IsLineEnd(character) && !isAtStart && !level.FollowsComma))
        {
            // An expression may go on in the next line, where a value must not be taken for a command.
            var mayGoOn = character != ';' && level is { Mode: PwshMode.Expression, FirstMode: PwshMode.Command };
            level.Mode = mayGoOn ? PwshMode.Operand : level.FirstMode;
            level.FollowsPipe = false;
            level.ExpectsName = false;
        }
    }

    private void OpenSubexpression()
    {
        var standsAlone = level.Enclosure == Enclosure.Bare && level.Word is null or { IsOperand: true, Text: "$" };
        if (standsAlone)
        {
            level.Word = null;
        }

        Enter(PwshMode.Operand, level.IsNested || !standsAlone);
    }

    private void OpenBracket(char bracket)
    {
        // The arguments of a method or an attribute are expressions, whatever they start with.
        var followsName = level.IsInExpression && IsVariableCharacter(previous) && beforeName is '.' or ':' or '[';
        EndWord();
        level.ExpectsName = false;
        if (level.Mode is PwshMode.Command or PwshMode.Operand)
        {
            level.Mode = PwshMode.Expression;
        }

        var isTable = bracket == '{' && previous == '@';
        var holdsExpressions = isTable || (bracket == '(' && followsName);
        Enter(holdsExpressions ? PwshMode.Expression : PwshMode.Operand, level.IsNested);
    }

    private void OpenSquareBracket(Pending before)
    {
        var followsOperand = before != Pending.Nothing || IsQuote(previous) || IsVariableCharacter(previous);
        var isType = level.ExpectsName || !(followsOperand || previous == '?');
        Enter(PwshMode.Expression, level.IsNested, isSquare: true);
        level.ExpectsName = isType;
    }

    private void Enter(PwshMode mode, bool isNested, bool isSquare = false)
    {
        outer.Push(level);
        level = new PwshLevel
        {
            Mode = mode,
            FirstMode = mode,
            IsNested = isNested,
            InSquareBrackets = isSquare,
        };
    }

    private void CloseBracket()
    {
        EndWord();
        if (outer.TryPop(out var around))
        {
            level = around;
        }

        // A bare `.name` after it would be a property.
        pending = Pending.ParameterSuffix;
    }
}
