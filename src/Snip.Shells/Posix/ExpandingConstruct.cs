namespace Snip.Shells.Posix;

/// <summary>A construct in which backslashes, `$` and backticks are live.</summary>
internal abstract class ExpandingConstruct : Construct
{
    private readonly BareSubscript subscript = new();
    private bool inSubscript;

    protected Pending Pending { get; private set; }

    /// <summary>Whether single quotes are plain characters here.</summary>
    protected abstract bool IsQuoted { get; }

    public override ShellWord? OpenSubscript => subscript.Word ?? OuterSubscript;

    public override void Feed(char character, PosixScanner scanner)
    {
        var before = Pending;
        Pending = Pending.Nothing;
        Record(character, before, scanner);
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
            Pending = Pending.ParameterSuffix;
        }
        else if (
            character == '$'
            || (before is Pending.Dollar or Pending.VariableName && ShellScanner.IsVariableCharacter(character))
        )
        {
            FeedEscaped(character);
            Pending = character == '$' ? Pending.Dollar : Pending.VariableName;
        }
        else if (character == '`' && scanner.Depth < Limits.Nesting)
        {
            FeedEscaped(character);
            scanner.Open(new Backticks(inDoubleQuotes: this is DoubleQuotes, scanner.Depth + 1, scanner.Record));
        }
        else
        {
            FeedPlain(character, scanner);
            NoteSuffix(character, before);
        }
    }

    /// <summary>Whether an unescaped character is the shell's own here, and so no part of a word.</summary>
    protected virtual bool IsSyntax(char character) => false;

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

    // zsh reads on after `$name:` and after `$name[…]`.
    private void NoteSuffix(char character, Pending before)
    {
        if ((before == Pending.VariableName && character == ':') || (inSubscript && character == ']'))
        {
            Pending = Pending.ParameterSuffix;
        }

        if (character == '[')
        {
            inSubscript = before != Pending.Nothing;
        }
        else if (character == ']')
        {
            inSubscript = false;
        }
    }

    private void Record(char character, Pending before, PosixScanner scanner)
    {
        var isEscaped = before == Pending.Backslash;
        var opens = before == Pending.Dollar && character is '(' or '{';
        var isText = isEscaped ? character != '\n' : !(opens || character is '\\' or '`' || IsSyntax(character));
        if (isText)
        {
            scanner.Collect(character);
        }

        subscript.Feed(character, isEscaped, scanner.Record);
    }

    private Construct? AfterDollar(char character) =>
        character switch
        {
            '(' => new CommandList(closes: true),
            '{' => new Expansion(IsQuoted),
            '[' => new Arithmetic(']', depth: 1),
            '\'' when !IsQuoted => new SingleQuotes(escapes: true),
            _ => null,
        };
}
