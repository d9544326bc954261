using System.Text;

namespace Snip.Shells.Posix;

/// <summary>A here-document's body. The shell finds its end line first, and only then expands what is in it.</summary>
internal sealed class HereDocument(string delimiter, bool literal, bool stripsTabs) : Construct
{
    private const string EndedByValue = "it would end the here-document that it is in";

    private readonly StringBuilder line = new();
    private PosixScanner? body;
    private bool inSubstitution;
    private bool holdsValue;
    private bool escaped;

    public override PosixScanner? Inner => body;

    public override QuoteContext Context =>
        (body?.Context ?? new QuoteContext(Enclosure.LiteralHereDocument)) with
        {
            StripsTabs = stripsTabs,
            StartsLine = line.Length == 0,
        };

    public HereDocument Begin(bool withinParentheses, int depth, CommandRecord record)
    {
        inSubstitution = withinParentheses;
        body = literal ? null : new PosixScanner(new Body(), depth, record);
        return this;
    }

    public override void NoteValueLine(string valueLine)
    {
        holdsValue = true;
        base.NoteValueLine(valueLine);
    }

    public override void Feed(char character, PosixScanner scanner)
    {
        body?.Feed(character);
        if (character == '\n' && escaped)
        {
            line.Length--;
        }
        else if (character == '\n')
        {
            if (IsEndLine)
            {
                if (holdsValue)
                {
                    scanner.MarkUnsafe(EndedByValue);
                }

                scanner.Close();
            }

            line.Clear();
            holdsValue = false;
        }
        else if (!(stripsTabs && character == '\t' && line.Length == 0))
        {
            line.Append(character);

            // Inside `$(…)`, bash also stops at a line that starts with the delimiter and has a `)`.
            if (holdsValue && inSubstitution && character == ')' && RunsOnFromEndLine)
            {
                scanner.MarkUnsafe(EndedByValue);
            }
        }

        escaped = !literal && character == '\\' && !escaped;
    }

    private bool IsEndLine => line.Equals(delimiter.AsSpan());

    private bool RunsOnFromEndLine => line.Length > delimiter.Length && line.ToString(0, delimiter.Length) == delimiter;

    private sealed class Body : ExpandingConstruct
    {
        public override QuoteContext Context => new(Enclosure.HereDocument) { Pending = Pending };

        protected override bool IsQuoted => true;

        protected override void FeedPlain(char character, PosixScanner scanner)
        {
            // Quotes and operators are plain text here.
        }
    }
}
