namespace Snip.Shells.Reading;

/// <summary>Words with the quoting of sh, where no shell will run them: only white space parts them.</summary>
internal sealed class ValueReader(string text) : PosixReader(text)
{
    protected override char? Continuation => null;

    protected override bool IsAtWordEnd => IsSpace(Rest[0]);

    protected override bool IsSpace(char character) => char.IsWhiteSpace(character);

    protected override bool ReadSign() => false;

    protected override WordKind KindOf(Word word) => WordKind.Argument;

    protected override void ReadPiece()
    {
        if (Rest is ['\'' or '"', ..] or ['$', '\'', ..] or ['\\', not '\n', ..])
        {
            base.ReadPiece();
        }
        else if (Rest is ['\\', '\n', ..])
        {
            Replace(2, "\n");
        }
        else
        {
            Keep();
        }
    }

    protected override void ReadExpansion() => Keep();
}
