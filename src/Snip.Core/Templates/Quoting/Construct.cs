namespace Snip.Core.Templates.Quoting;

/// <summary>Something open in a bash or zsh command: quotes, a substitution, a here-document.</summary>
internal abstract class Construct
{
    public abstract Place Place { get; }

    /// <summary>Some construct around this one is not a plain list of commands.</summary>
    public bool InQuotes { get; set; }

    /// <summary>The scanner for this construct's text, where the shell reads that a second time.</summary>
    public virtual PosixScanner? Inner => null;

    public abstract void Feed(char character, PosixScanner scanner);

    public virtual void MarkValue() => Inner?.MarkValue();
}

/// <summary>A construct in which backslashes, `$` and backticks are live.</summary>
internal abstract class ExpandingConstruct : Construct
{
    protected Pending Pending { get; private set; }

    /// <summary>Whether single quotes are plain characters here.</summary>
    protected abstract bool IsQuoted { get; }

    public override void Feed(char character, PosixScanner scanner)
    {
        var before = Pending;
        Pending = Pending.Nothing;
        if (before == Pending.Backslash)
        {
            FeedEscaped(character);
        }
        else if (character == '\\')
        {
            Pending = Pending.Backslash;
        }
        else if (before == Pending.Dollar && AfterDollar(character) is { } opened)
        {
            scanner.Open(opened);
        }
        else if (before == Pending.Dollar && (character is '$' or '#' or '?' or '!' or '@' or '*' or '-'))
        {
            FeedEscaped(character);
        }
        else if (character == '$' || (before != Pending.Nothing && PosixScanner.IsNameCharacter(character)))
        {
            FeedEscaped(character);
            Pending = character == '$' ? Pending.Dollar : Pending.VariableName;
        }
        else if (character == '`' && scanner.Depth < Limits.Nesting)
        {
            FeedEscaped(character);
            scanner.Open(new Backticks(inDoubleQuotes: this is DoubleQuotes, scanner.Depth + 1));
        }
        else
        {
            FeedPlain(character, scanner);
        }
    }

    protected abstract void FeedPlain(char character, PosixScanner scanner);

    /// <summary>A character that is part of a word but has no meaning of its own here.</summary>
    protected virtual void FeedEscaped(char character) { }

    protected void OpenQuotes(char character, PosixScanner scanner)
    {
        if (character == '"' || (character == '\'' && !IsQuoted))
        {
            scanner.Open(character == '"' ? new DoubleQuotes() : new SingleQuotes(escapes: false));
        }
    }

    private Construct? AfterDollar(char character) =>
        character switch
        {
            '(' => new CommandList(closes: true),
            '{' => new Expansion(IsQuoted),
            '[' => new Arithmetic(']', 1),
            '\'' when !IsQuoted => new SingleQuotes(escapes: true),
            _ => null,
        };
}

/// <param name="escapes">`$'…'`, in which a backslash escapes.</param>
internal sealed class SingleQuotes(bool escapes) : Construct
{
    private bool escaped;

    public override Place Place =>
        new(escapes ? Enclosure.DollarQuotes : Enclosure.SingleQuotes) { Pending = escaped ? Pending.Backslash : Pending.Nothing };

    public override void Feed(char character, PosixScanner scanner)
    {
        if (character == '\'' && !escaped)
        {
            scanner.Close();
        }

        escaped = escapes && character == '\\' && !escaped;
    }
}

internal sealed class DoubleQuotes : ExpandingConstruct
{
    public override Place Place => new(Enclosure.DoubleQuotes) { Pending = Pending };

    protected override bool IsQuoted => true;

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        if (character == '"')
        {
            scanner.Close();
        }
    }
}

/// <summary>`$((…))`, `((…))` and `$[…]`.</summary>
internal sealed class Arithmetic(char closer, int depth) : ExpandingConstruct
{
    private int depth = depth;

    public override Place Place => new(Enclosure.Arithmetic) { Pending = Pending };

    protected override bool IsQuoted => true;

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        depth +=
            character == closer ? -1
            : character == (closer == ')' ? '(' : '[') ? 1
            : 0;
        if (depth == 0)
        {
            scanner.Close();
        }
    }
}

/// <summary>`${…}`.</summary>
internal sealed class Expansion(bool quoted) : ExpandingConstruct
{
    private int length;
    private int subscripts;
    private bool afterColon;
    private bool inOffset;
    private bool inWord;

    public override Place Place =>
        new(
            !inWord ? Enclosure.ExpansionName
            : quoted ? Enclosure.QuotedExpansionWord
            : Enclosure.Bare
        )
        {
            Pending = Pending,
            InExpansion = true,
            IsNested = true,
        };

    protected override bool IsQuoted => quoted;

    protected override void FeedEscaped(char character) => (length, inOffset) = (length + 1, inOffset || afterColon);

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        if (character == '}')
        {
            scanner.Close();
        }
        else if (inWord)
        {
            OpenQuotes(character, scanner);
        }
        else
        {
            subscripts +=
                character is '[' or '(' ? 1
                : character is ']' or ')' ? -1
                : 0;
            inWord = length++ > 0 && subscripts == 0 && !inOffset && character is '-' or '=' or '+' or '?' or '#' or '%' or '/';
            inOffset |= afterColon;
            afterColon = character == ':' && subscripts == 0;
        }
    }
}

/// <summary>The shell takes one level of backslashes off, then reads the text as commands.</summary>
internal sealed class Backticks(bool inDoubleQuotes, int depth) : Construct
{
    private bool escaped;

    public override PosixScanner Inner { get; } = new(new CommandList(closes: false), depth);

    public override Place Place =>
        Inner.Place is var place
            ? place with
            {
                Backticks = [inDoubleQuotes, .. place.Backticks],
                IsNested = true,
                Pending = escaped ? Pending.Backslash : place.Pending,
            }
            : default;

    public override void Feed(char character, PosixScanner scanner)
    {
        if (escaped && !(character is '$' or '`' or '\\' || (character == '"' && inDoubleQuotes)))
        {
            Inner.Feed('\\');
        }

        if (!escaped && character == '`')
        {
            scanner.Close();
        }
        else if (escaped || character != '\\')
        {
            Inner.Feed(character);
        }

        escaped = !escaped && character == '\\';
    }
}
