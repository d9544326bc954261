namespace Snip.Shells.Reading;

/// <summary>Reads one text into commands and words. Each shell's reader adds its operators and its quoting.</summary>
internal abstract partial class LineReader(string text)
{
    // What is nested deeper is taken as never closed, which bounds both the stack and the time.
    private const int DeepestNesting = 40;

    private int end = text.Length;
    private int depth;

    protected string Text => text;

    protected int At { get; private set; }

    protected Level Level { get; private set; } = new(0, closer: null, Holds.Commands);

    protected Unfinished Unfinished { get; set; }

    protected bool HasMore => At < end;

    protected ReadOnlySpan<char> Rest => text.AsSpan(At, end - At);

    /// <summary>The character that joins two lines when it ends the first.</summary>
    protected virtual char? Continuation => '\\';

    /// <summary>Whether the next character ends the bracket that is being read.</summary>
    protected virtual bool IsAtCloser => text[At] == Level.Closer;

    public ShellLine ReadAll()
    {
        ReadLevel();
        return Level.ToLine(At, Unfinished);
    }

    /// <summary>Reads up to the first line end after which the shell would ask for no more.</summary>
    public ShellLine ReadFirst()
    {
        for (SkipSpace(); HasMore; SkipSpace())
        {
            var endsLine = text[At] == '\n';
            ReadNext();
            if (endsLine && Level.Unfinished == Unfinished.No)
            {
                break;
            }
        }

        return Level.ToLine(At, Unfinished);
    }

    protected static int LengthBefore(ReadOnlySpan<char> span, char character) =>
        span.IndexOf(character) is >= 0 and var length ? length : span.Length;

    /// <summary>Reads an operator, a redirection or a comment, if one comes next.</summary>
    protected abstract bool ReadSign();

    /// <summary>The kind of a word that has just been read, where no redirection or flag has settled it.</summary>
    protected abstract WordKind KindOf(Word word);

    protected virtual bool IsSpace(char character) => character is ' ' or '\t';

    protected void Skip(int count) => At = Math.Min(At + count, end);

    /// <returns>Whether there was one: a length of 0 adds nothing.</returns>
    protected bool AddSign(WordKind kind, int length)
    {
        if (length > 0)
        {
            var sign = text.Substring(At, length);
            Level.Add(new Word(At, sign, sign), kind);
            Skip(length);
        }

        return length > 0;
    }

    protected bool ReadComment() => Rest[0] == '#' && AddSign(WordKind.Comment, LengthBefore(Rest, '\n'));

    /// <summary>Takes in the descriptor of `2>&amp;1`, or else awaits the target.</summary>
    protected bool AddRedirection(int length, WordKind target = WordKind.Target)
    {
        var descriptor = 0;
        if (Rest[length - 1] == '&')
        {
            descriptor = Rest[length..] is ['-', ..] ? 1 : DigitsAt(length);
        }

        Level.Awaited = descriptor > 0 ? null : target;
        return AddSign(WordKind.Redirection, length + descriptor);
    }

    protected int DigitsAt(int ahead) =>
        Rest[ahead..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : Rest.Length - ahead;

    /// <summary>Reads a bracket's inside as part of the word, from its opening to past its closer.</summary>
    protected void ReadBracket(int opening, char closer, Holds holds = Holds.Commands)
    {
        var start = At;
        Skip(opening);
        ReadInner(closer, holds);
        PassCloser(closer);
        KeepExpansion(start, Expands.Code);
    }

    protected void ReadInner(char? closer, Holds holds)
    {
        if (!Descend())
        {
            return;
        }

        var outer = Level;
        Level = new Level(At, closer, holds);
        ReadLevel();
        draft.Inner ??= [];
        draft.Inner.Add(Level.ToLine(At, Unfinished.No));
        Level = outer;
        depth--;
    }

    /// <summary>Reads as if the text ended after this many characters, and goes on from there.</summary>
    protected void Within(int length, Action read)
    {
        var (outerEnd, outerUnfinished) = (end, Unfinished);
        end = At + length;
        read();
        At = end;
        (end, Unfinished) = (outerEnd, outerUnfinished);
    }

    /// <summary>Passes the end of a line that goes on in the next, if that comes next.</summary>
    protected bool SkipContinuation()
    {
        if (text[At] != Continuation || Rest is not ([_] or [_, '\n', ..]))
        {
            return false;
        }

        Skip(2);
        if (!HasMore)
        {
            Unfinished |= Unfinished.Continuation;
        }

        return true;
    }

    private bool Descend()
    {
        if (depth == DeepestNesting)
        {
            At = end;
            return false;
        }

        depth++;
        return true;
    }

    private void ReadLevel()
    {
        for (SkipSpace(); HasMore && !IsAtCloser; SkipSpace())
        {
            ReadNext();
        }
    }

    private void ReadNext()
    {
        if (ReadSign())
        {
            return;
        }

        var word = ReadWord();
        var awaited = Level.Awaited;
        Level.Awaited = null;
        Level.Add(word, awaited ?? (word.Kind == WordKind.Key ? WordKind.Key : KindOf(word)));
    }

    private void SkipSpace()
    {
        while (HasMore)
        {
            if (IsSpace(text[At]))
            {
                At++;
            }
            else if (!SkipContinuation())
            {
                return;
            }
        }
    }
}
