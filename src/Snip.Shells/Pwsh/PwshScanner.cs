using static Snip.Shells.Pwsh.PwshSyntax;

namespace Snip.Shells.Pwsh;

/// <summary>Follows PowerShell's strings, variables and comments. PwshScanner.Code.cs follows the rest.</summary>
internal sealed partial class PwshScanner : ShellScanner
{
    private const string CannotJoin =
        "a string cannot be joined to the text beside it there; put both in double quotes";

    private readonly Stack<PwshLevel> outer = new();
    private readonly List<TextEdit> edits = [];
    private PwshLevel level = new();
    private Pending pending;
    private string? unsafeReason;
    private int offset = -1;
    private char previous = '\n';
    private char beforePrevious;
    private bool inValue;
    private int lastValueOffset = int.MinValue;

    // Where a value last began or ended.
    private int valueEdge = -1;
    private int dollarOffset;

    // The last character that cannot be part of a name: the dot, while `.Insert` is read.
    private char beforeName;
    private bool valueStartsString;
    private bool inBlockComment;

    // The kind of string that the last character closed. The same quote again would reopen it.
    private Enclosure? justClosed;

    // What a here-string's first line, or the name in `${…}`, gives way to.
    private Enclosure nextEnclosure;

    public override QuoteContext Context =>
        new(level.Enclosure)
        {
            Pending = pending == Pending.VariableName && previous == ':' ? Pending.Dollar : pending,
            StartsWord = level.Word is null,
            InCommandWord = level.Mode == PwshMode.Command,
            InExpression = level.IsInExpression || (level.Mode == PwshMode.Operand && level.Word is null),
            IsNested = level.IsNested,
            InName = level.ExpectsName || ContinuesMemberName,
        };

    public override string? UnsafeReason => unsafeReason;

    public override IReadOnlyList<TextEdit> Edits => edits;

    // As in `$file.Get<name>`, but not `1.5<digits>`.
    private bool ContinuesMemberName =>
        level.IsInExpression && pending == Pending.Nothing && char.IsLetter(previous) && beforeName is '.' or ':';

    public override void NoteFollowing(string following)
    {
        if (level is not { Enclosure: Enclosure.Bare, Word: null })
        {
            return;
        }

        if (level is { Mode: PwshMode.Command, FollowsPipe: false } && !PwshFirstWord.NamesCommand(following))
        {
            level.Mode = PwshMode.Operand;
        }

        valueStartsString = level.Mode == PwshMode.Operand && PwshFirstWord.GoesOnAsText(following);
        if (valueStartsString)
        {
            // It is read as a word, as a command's name would be.
            level.Mode = PwshMode.Command;
        }
        else if (
            Context.InExpression
            && pending == Pending.Nothing
            && following is ['.', not 'x', ..]
            && char.IsLetter(following[1])
        )
        {
            // Even a number needs quotes before a member's name.
            pending = Pending.ParameterSuffix;
        }
    }

    public override void BeginValue(string placeholder)
    {
        inValue = true;
        valueEdge = offset + 1;
        lastValueOffset = offset;
        level.Word?.HoldsValue = true;
        if (pending == Pending.VariableName && previous != ':')
        {
            EndVariable(edits, offset + 1);
            pending = Pending.ParameterSuffix;
        }
    }

    public override void EndValue()
    {
        inValue = false;
        valueStartsString = false;
        valueEdge = offset + 1;
    }

    public override void Feed(char character)
    {
        offset++;
        if (inValue)
        {
            lastValueOffset = offset;
        }

        var before = pending;
        var closed = justClosed;
        pending = Pending.Nothing;
        justClosed = null;
        if (before == Pending.Backslash)
        {
            FeedEscaped(character);
        }
        else if (!ContinuesVariable(character, before) && !Reopens(character, closed))
        {
            CheckJoin(character, closed);
            FeedEnclosed(character, before);
        }

        if (!IsVariableCharacter(character))
        {
            beforeName = character;
        }

        beforePrevious = previous;
        previous = character;
    }

    private void FeedEnclosed(char character, Pending before)
    {
        switch (level.Enclosure)
        {
            case Enclosure.Bare:
                FeedBare(character, before);
                break;
            case Enclosure.SingleQuotes when IsSingleQuote(character):
            case Enclosure.DoubleQuotes when IsDoubleQuote(character):
                justClosed = level.Enclosure;
                level.Enclosure = Enclosure.Bare;
                level.Word?.InnerEdits.Add(new TextEdit(offset, offset + 1, ""));
                level.Word?.IsOperand = level.Word is { IsOneString: true, StartsWithValue: false };
                break;
            case Enclosure.SingleQuotes:
                AddLiteral(character);
                break;
            case Enclosure.HereDocument when character == '@' && IsDoubleQuote(previous) && IsLineEnd(beforePrevious):
            case Enclosure.LiteralHereDocument
                when character == '@' && IsSingleQuote(previous) && IsLineEnd(beforePrevious):
                EndEnclosure(markLength: "\n'@".Length, "it would end the here-string");
                break;
            case Enclosure.DoubleQuotes or Enclosure.HereDocument:
                level.Word?.AddQuoted(character, inValue);
                NoteExpansion(character);
                break;
            case Enclosure.HereDocumentDelimiter when IsLineEnd(character):
                level.Enclosure = nextEnclosure;
                break;
            case Enclosure.ExpansionName when character == '}' && previous != '`':
                level.Enclosure = nextEnclosure;
                pending = Pending.ParameterSuffix;
                break;
            case Enclosure.Comment when inBlockComment && character == '>' && previous == '#':
                EndEnclosure(markLength: "#>".Length, "it would end the comment");
                break;
            case Enclosure.Comment when !inBlockComment && IsLineEnd(character):
            case Enclosure.Verbatim when IsLineEnd(character) || character == '|':
                level.Enclosure = Enclosure.Bare;
                FeedBare(character, Pending.Nothing);
                break;
        }
    }

    // No part of the closing mark may come from a value.
    private void EndEnclosure(int markLength, string reason)
    {
        level.Enclosure = Enclosure.Bare;
        if (lastValueOffset > offset - markLength)
        {
            unsafeReason = reason;
        }
    }

    private void AddLiteral(char character)
    {
        level.Word?.AddQuoted(character, inValue);
        if (level.Word is { } word && Escape(character, level.IsNested) is { Length: > 1 } escaped)
        {
            word.InnerEdits.Add(new TextEdit(offset, offset + 1, escaped));
        }
    }

    private void NoteExpansion(char character)
    {
        if (character == '`')
        {
            pending = Pending.Backslash;
        }
        else if (character == '$')
        {
            pending = Pending.Dollar;
            dollarOffset = offset;
        }
    }

    // An expression has no words, so text right after a value's string is an error or an operator.
    private void CheckJoin(char character, Enclosure? closed)
    {
        var followsValue = closed is not null && offset == valueEdge && lastValueOffset == offset - 1;
        var isText = IsVariableCharacter(character) || IsQuote(character) || character is '/' or '\\' or '$';
        if (followsValue && level.IsInExpression && isText)
        {
            unsafeReason = CannotJoin;
        }
    }

    private bool Reopens(char character, Enclosure? closed)
    {
        var isSameQuote = closed == Enclosure.SingleQuotes ? IsSingleQuote(character) : IsDoubleQuote(character);
        if (closed is not { } enclosure || !isSameQuote)
        {
            return false;
        }

        // Two strings that meet at a value's edge are two parts of a word, and not one string with a quote in it.
        if (offset == valueEdge)
        {
            if (level.Word is null)
            {
                unsafeReason = CannotJoin;
            }

            return false;
        }

        level.Enclosure = enclosure;
        if (level.Word is { } word)
        {
            word.InnerEdits.RemoveAt(word.InnerEdits.Count - 1);
            word.InnerEdits.Add(new TextEdit(offset - 1, offset + 1, Escape(character, level.IsNested)));
            word.AddQuoted(character, inValue);
        }

        return true;
    }

    private bool ContinuesVariable(char character, Pending before)
    {
        if (before is not (Pending.Dollar or Pending.VariableName))
        {
            return false;
        }

        if (before == Pending.Dollar && character == '(')
        {
            OpenSubexpression();
            return true;
        }

        if (before == Pending.Dollar && character == '{')
        {
            nextEnclosure = level.Enclosure;
            level.Enclosure = Enclosure.ExpansionName;
            return true;
        }

        if (before == Pending.Dollar && character is '$' or '?' or '^')
        {
            pending = Pending.ParameterSuffix;
            return true;
        }

        if (IsVariableCharacter(character) || character == '?' || (character == ':' && previous != ':'))
        {
            pending = Pending.VariableName;
            return true;
        }

        if (IsQuote(character) && level.Word is { } word)
        {
            EndVariable(word.InnerEdits, offset);
        }

        return false;
    }

    // Keeps what follows out of the name: `$name` becomes `${name}`, and a lone `$` is escaped.
    private void EndVariable(List<TextEdit> changes, int end)
    {
        if (end == dollarOffset + 1)
        {
            changes.Add(new TextEdit(dollarOffset, end, "`$"));
            return;
        }

        changes.Add(new TextEdit(dollarOffset, dollarOffset + 1, "${"));
        changes.Add(TextEdit.Closing(end, "}"));
    }
}
