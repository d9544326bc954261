namespace Snip.Shells.Posix;

/// <param name="escapes">`$'…'`, in which a backslash escapes.</param>
internal sealed class SingleQuotes(bool escapes) : Construct
{
    private bool escaped;

    public bool Escapes => escapes;

    public override QuoteContext Context =>
        new(escapes ? Enclosure.DollarQuotes : Enclosure.SingleQuotes)
        {
            Pending = escaped ? Pending.Backslash : Pending.Nothing,
        };

    public override void Feed(char character, PosixScanner scanner)
    {
        if (character == '\'' && !escaped)
        {
            scanner.Close();
        }
        else
        {
            scanner.Collect(character);
        }

        escaped = escapes && character == '\\' && !escaped;
    }
}

internal sealed class DoubleQuotes : ExpandingConstruct
{
    public override QuoteContext Context => new(Enclosure.DoubleQuotes) { Pending = Pending };

    protected override bool IsQuoted => true;

    protected override bool IsSyntax(char character) => character == '"';

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        if (character == '"')
        {
            scanner.Close();
        }
    }
}

/// <summary>The shell takes one level of backslashes off, then reads the text as commands.</summary>
internal sealed class Backticks(bool inDoubleQuotes, int depth, CommandRecord record) : Construct
{
    private bool escaped;

    public override PosixScanner Inner { get; } = new(new CommandList(closes: false), depth, record);

    public override QuoteContext Context
    {
        get
        {
            var context = Inner.Context;
            return context with
            {
                Backticks = [inDoubleQuotes, .. context.Backticks],
                IsNested = true,
                Pending = escaped ? Pending.Backslash : context.Pending,
            };
        }
    }

    public override void Feed(char character, PosixScanner scanner)
    {
        if (escaped && !(character is '$' or '`' or '\\' || (character == '"' && inDoubleQuotes)))
        {
            Inner.Feed('\\');
        }

        if (!escaped && character == '`')
        {
            Inner.EndWord();
            scanner.Close();
        }
        else if (escaped || character != '\\')
        {
            Inner.Feed(character);
        }

        escaped = !escaped && character == '\\';
    }
}
