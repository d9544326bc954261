using System.Text;

namespace Snip.Shells.Reading;

// The reading of one word, piece by piece.
internal abstract partial class LineReader
{
    // A word inside a bracket builds its value behind that of the word around it.
    private readonly StringBuilder value = new();
    private Draft draft;

    protected int WordStart => draft.Start;

    protected bool StartsWord => At == draft.Start;

    /// <summary>Whether the word that is being read ends before the next character.</summary>
    protected abstract bool IsAtWordEnd { get; }

    /// <summary>Whether a word starts with `NAME=`, or with bash's `NAME+=` or `NAME[1]=`.</summary>
    protected static bool IsAssignment(ReadOnlySpan<char> word)
    {
        var name = NameLength(word);
        return name > 0
            && !char.IsAsciiDigit(word[0])
            && (word[name..] is ['=', ..] or ['+', '=', ..] || (word[name..] is ['[', ..] && word.IndexOf("]=") > 0));
    }

    public static int NameLength(ReadOnlySpan<char> span)
    {
        var length = 0;
        while (length < span.Length && ShellScanner.IsVariableCharacter(span[length]))
        {
            length++;
        }

        return length;
    }

    /// <summary>Reads a quoted string, an escape, an expansion or one character.</summary>
    protected abstract void ReadPiece();

    /// <summary>
    /// The length of the sign, such as ` =`, that makes a key of the word that has just ended; else 0.
    /// </summary>
    protected virtual int KeySignLength() => 0;

    /// <summary>Takes characters into the value as they are.</summary>
    protected void Keep(int count = 1, Expands expands = Expands.Nothing)
    {
        value.Append(Rest[..Math.Min(count, Rest.Length)]);
        draft.Expands |= expands;
        Skip(count);
    }

    /// <summary>Passes an escape, and takes what it stands for.</summary>
    protected void Replace(int length, ReadOnlySpan<char> meaning)
    {
        value.Append(meaning);
        Skip(length);
    }

    protected void Mark(Expands expands) => draft.Expands |= expands;

    protected void KeepVariable(int length)
    {
        var start = At;
        Skip(length);
        KeepExpansion(start, Expands.Variable);
    }

    /// <summary>Takes what has been passed since an offset, as it was typed.</summary>
    protected void KeepExpansion(int start, Expands expands)
    {
        var expansion = text[start..At];
        draft.Expansions ??= [];
        draft.Expansions.Add(expansion);
        draft.Expands |= expands;
        value.Append(expansion);
    }

    /// <summary>Whether a string goes on. Where it does not, its closing quote is passed.</summary>
    protected bool IsInside(char closer)
    {
        if (HasMore && text[At] != closer)
        {
            return true;
        }

        PassCloser(closer);
        return false;
    }

    /// <summary>Reads a string in which nothing is special, from its opening to past its closer.</summary>
    protected void ReadVerbatim(int opening, ReadOnlySpan<char> closer)
    {
        Skip(opening);
        var length = Rest.IndexOf(closer);
        Keep(length < 0 ? Rest.Length : length);
        Skip(closer.Length);
        if (length < 0)
        {
            LeaveOpen();
        }
    }

    /// <summary>Reads a bracket that holds no words, such as `${a:-b c}`, though there may be commands in it.</summary>
    protected void ReadGroup(int opening, char closer, Expands expands)
    {
        var (start, valueLength, expansions) = (At, value.Length, draft.Expansions);
        var opener = Rest[opening - 1];
        draft.Expansions = null;
        Skip(opening);
        if (Descend())
        {
            SkipToCloser(opener, closer);
            depth--;
        }

        PassCloser(closer);
        value.Length = valueLength;
        draft.Expansions = expansions;
        KeepExpansion(start, expands);
    }

    protected void LeaveOpen()
    {
        draft.IsOpen = true;
        Unfinished |= Unfinished.Word;
    }

    /// <summary>Starts a word, and gives the one around it for <see cref="EndWord"/>.</summary>
    protected Draft BeginWord()
    {
        var outer = draft;
        draft = new Draft { Start = At, ValueStart = value.Length };
        return outer;
    }

    protected Word EndWord(Draft outer)
    {
        var typed = text[draft.Start..At];
        var unquoted = value.ToString(draft.ValueStart, value.Length - draft.ValueStart);
        var word = new Word(draft.Start, typed, unquoted == typed ? typed : unquoted)
        {
            Expands = draft.Expands,
            IsClosed = !draft.IsOpen,
            Expansions = draft.Expansions ?? (IReadOnlyList<string>)[],
            Inner = draft.Inner ?? (IReadOnlyList<ShellLine>)[],
        };
        value.Length = draft.ValueStart;
        draft = outer;
        return word;
    }

    private void SkipToCloser(char opener, char closer)
    {
        var open = 0;
        while (HasMore && (open > 0 || text[At] != closer))
        {
            if (closer == '}' && text[At] is not ('\'' or '"' or '`' or '$' or '\\'))
            {
                // Brackets need no partner in `${a%(*}`.
                At++;
            }
            else if (text[At] == opener || text[At] == closer)
            {
                open += text[At] == opener ? 1 : -1;
                At++;
            }
            else
            {
                ReadPiece();
            }
        }
    }

    private Word ReadWord()
    {
        var outer = BeginWord();
        do
        {
            ReadPiece();
        } while (HasMore && !IsAtWordEnd);

        var keySign = KeySignLength();
        Skip(keySign);
        var word = EndWord(outer);
        word.Kind = keySign > 0 ? WordKind.Key : WordKind.Argument;
        return word;
    }

    /// <summary>Takes the next character, and with it the letters and digits that follow, which is faster.</summary>
    protected void KeepRun(Expands expands) => Keep(1 + NameLength(Rest[1..]), expands);

    protected void PassCloser(char closer)
    {
        if (HasMore && text[At] == closer)
        {
            At++;
        }
        else
        {
            LeaveOpen();
        }
    }

    /// <summary>What is known so far of the word that is being read.</summary>
    protected record struct Draft(
        int Start,
        int ValueStart,
        Expands Expands,
        bool IsOpen,
        List<string>? Expansions,
        List<ShellLine>? Inner
    );
}
