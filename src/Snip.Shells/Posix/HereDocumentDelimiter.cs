using System.Text;

namespace Snip.Shells.Posix;

/// <summary>The word after `&lt;&lt;`.</summary>
internal sealed class HereDocumentDelimiter(Queue<HereDocument> awaited) : Construct
{
    private readonly StringBuilder word = new();
    private bool isFirst = true;
    private bool stripsTabs;
    private bool quoted;
    private bool escaped;
    private char? quote;

    public override QuoteContext Context => new(Enclosure.HereDocumentDelimiter);

    public override void Feed(char character, PosixScanner scanner)
    {
        if (isFirst && character == '-')
        {
            stripsTabs = true;
        }
        else if (escaped)
        {
            word.Append(character);
            escaped = false;
        }
        else if (character == quote)
        {
            quote = null;
        }
        else if (quote is null && character == '\\')
        {
            quoted = true;
            escaped = true;
        }
        else if (quote is null && character is '\'' or '"')
        {
            quoted = true;
            quote = character;
        }
        else if (quote is not null || !CommandList.IsSeparator(character))
        {
            word.Append(character);
        }
        else if (word.Length > 0 || quoted || character is not (' ' or '\t'))
        {
            awaited.Enqueue(new HereDocument(word.ToString(), quoted, stripsTabs));
            scanner.Close();
            scanner.Feed(character);
        }

        isFirst = false;
    }
}
