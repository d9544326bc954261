namespace Snip.Shells.Reading;

/// <summary>Reads as bash does, with what the lines of other shells often have besides.</summary>
internal sealed class AnyShellReader(string text) : PosixReader(text)
{
    protected override bool ReadSign() =>
        NuReader.RedirectionLength(Rest) is > 0 and var length
            ? Rest[length - 1] == '|'
                ? AddSign(WordKind.Operator, length)
                : AddRedirection(length)
            : base.ReadSign();

    protected override bool PrecedesCommand(string word) =>
        base.PrecedesCommand(word) || FishReader.PrecedesCommand(word);

    protected override void ReadPiece()
    {
        var start = At;
        base.ReadPiece();

        // fish reads `\n` as a line end, and has escapes in single quotes. zsh expands `=ls`.
        var piece = Text.AsSpan(start..At);
        var differs = piece switch
        {
            ['\\', var escaped] => char.IsLetterOrDigit(escaped) || escaped == '\n',
            ['\'' or '"', ..] => piece.Contains('\\'),
            ['$', '\'', ..] => true,
            ['=', ..] => start == WordStart,
            _ => false,
        };
        Mark(differs ? Expands.Code : Expands.Nothing);
    }
}
