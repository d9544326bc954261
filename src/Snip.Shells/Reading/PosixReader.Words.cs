namespace Snip.Shells.Reading;

// The quoting and the expansions of sh, bash and zsh.
internal partial class PosixReader
{
    protected override bool IsAtWordEnd =>
        Rest[0] switch
        {
            ' ' or '\t' or '\n' or ';' or '&' or '|' or ')' => true,
            '<' or '>' => Rest is not [_, '(', ..],
            // Otherwise it starts an array, or is part of a glob.
            '(' => (Rest is [_, ')', ..] && Text[At - 1] != '=') || Level.Block == "[[" || FollowsKeyword,
            _ => false,
        };

    private bool FollowsKeyword =>
        Text.AsSpan(WordStart..At) is "for" or "if" or "while" or "then" or "else" or "do" or "time" or "{";

    protected override void ReadPiece()
    {
        switch (Rest)
        {
            case ['\'', ..]:
                ReadVerbatim(1, "'");
                break;
            case ['"', ..] or ['$', '"', ..]:
                ReadDoubleQuotes();
                break;
            case ['$', '\'', ..]:
                ReadDollarQuotes();
                break;
            case ['\\'] or ['\\', '\n', ..]:
                SkipContinuation();
                break;
            case ['\\', ..]:
                Replace(2, Rest[1..2]);
                break;
            case ['$' or '`', ..]:
                ReadExpansion();
                break;
            case ['<' or '>', '(', ..]:
            case ['=', '(', ..] when isZsh && StartsWord:
                ReadBracket(2, ')');
                break;
            case ['(', ..] when !StartsWord && Text[At - 1] == '=':
                ReadBracket(1, ')', Holds.Items);
                break;
            case ['(', ..]:
                ReadGroup(1, ')', Expands.Code);
                break;
            default:
                KeepRun(ExpansionOf(Rest[0]));
                break;
        }
    }

    private Expands ExpansionOf(char character) =>
        character switch
        {
            '*' or '?' or '[' or ']' or '{' or '}' => Expands.Pattern,
            '!' => Expands.Code,
            '~' when StartsWord || Text[At - 1] is '=' or ':' => Expands.Home,
            // zsh reads `=ls` as that program's path, and the others as globs if `extendedglob` is set.
            '=' when isZsh && StartsWord => Expands.Pattern,
            '^' or '#' or '~' when isZsh => Expands.Pattern,
            _ => Expands.Nothing,
        };

    private void ReadDoubleQuotes()
    {
        // bash translates `$"…"`, and zsh keeps the dollar.
        if (Rest[0] == '$')
        {
            Replace(1, isZsh ? "$" : "");
            Mark(Expands.Variable);
        }

        Skip(1);
        while (IsInside('"'))
        {
            ReadInDoubleQuotes();
        }
    }

    private void ReadInDoubleQuotes()
    {
        switch (Rest)
        {
            case ['\\', '\n', ..]:
                Skip(2);
                break;
            case ['\\', '\\' or '"' or '$' or '`', ..]:
                Replace(2, Rest[1..2]);
                break;
            case ['$' or '`', ..]:
                ReadExpansion();
                break;
            default:
                KeepRun(Rest[0] == '!' ? Expands.Code : Expands.Nothing);
                break;
        }
    }

    private void ReadDollarQuotes()
    {
        Skip(2);
        while (IsInside('\''))
        {
            if (Rest is ['\\', '\\' or '\'' or '"' or '?' or 'E', ..])
            {
                Replace(2, Rest[1] == 'E' ? "\e" : Rest[1..2]);
            }
            else if (Rest[0] == '\\' && BackslashCodes.Read(Rest) is var (length, meaning))
            {
                // The shells differ on control keys, and no argument can hold a NUL or half a character.
                Mark(Rest[1] == 'c' || meaning.AsSpan().ContainsAny('\0', '\uFFFD') ? Expands.Code : Expands.Nothing);
                Replace(length, meaning);
            }
            else
            {
                Keep(1, Rest[0] == '\\' ? Expands.Code : Expands.Nothing);
            }
        }
    }

    protected virtual void ReadExpansion()
    {
        switch (Rest)
        {
            case ['`', ..]:
                ReadBackticks();
                break;
            case [_, '(', '(', ..]:
                ReadGroup(2, ')', Expands.Code);
                break;
            case [_, '(', ..]:
                ReadBracket(2, ')');
                break;
            case [_, '[', ..]:
                ReadGroup(2, ']', Expands.Code);
                break;
            case [_, '{', .. var name]:
                ReadGroup(2, '}', name[NameLength(name)..] is ['}', ..] ? Expands.Variable : Expands.Code);
                break;
            case [_, (>= '0' and <= '9') or '@' or '*' or '#' or '?' or '$' or '!' or '-', ..]:
                KeepVariable(2);
                break;
            case [_, .. var name] when NameLength(name) > 0:
                KeepVariable(1 + NameLength(name));
                // zsh evaluates the subscript in `$a[b]`.
                Mark(isZsh && Rest is ['[', ..] ? Expands.Code : Expands.Nothing);
                break;
            default:
                // zsh has `$=a`, `$~a` and more.
                Keep(1, Expands.Code);
                break;
        }
    }

    // The closing backtick is found first, whatever quotes stand before it.
    private void ReadBackticks()
    {
        var start = At;
        Skip(1);
        var length = 0;
        while (length < Rest.Length && Rest[length] != '`')
        {
            length += Rest[length] == '\\' ? 2 : 1;
        }

        Within(Math.Min(length, Rest.Length), () => ReadInner(closer: null, Holds.Commands));
        PassCloser('`');
        KeepExpansion(start, Expands.Code);
    }
}
