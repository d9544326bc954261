using System.Text;

namespace Snip.Core.Shells.Posix;

/// <summary>The word after `&lt;&lt;`.</summary>
internal sealed class HereDocumentDelimiter(Queue<HereDocument> awaited) : Construct
{
    private readonly StringBuilder word = new();
    private bool isFirst = true;
    private bool stripsTabs;
    private bool quoted;
    private bool escaped;
    private char quote;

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
        else if (quote == 0 ? character is '\'' or '"' or '\\' : character == quote)
        {
            quoted = true;
            escaped = character == '\\';
            quote = quote == 0 && !escaped ? character : '\0';
        }
        else if (quote != 0 || character is not (' ' or '\t' or '\n' or ';' or '&' or '|' or '(' or ')' or '<' or '>'))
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
