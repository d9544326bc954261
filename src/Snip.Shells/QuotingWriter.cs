namespace Snip.Shells;

/// <summary>Quotes each value as it is written, for the place that the text so far has reached.</summary>
internal sealed class QuotingWriter(ShellDialect shell) : CommandWriter
{
    // The scanner may find a value unsafe only in the text after it. The error then names this placeholder.
    private string lastPlaceholder = "";

    protected override ShellScanner Scanner { get; } = shell.CreateScanner();

    public override void WriteValue(string placeholder, string value, string following) =>
        Write(placeholder, following, place =>
            shell.Quoting.Value(shell.Quoting.WithoutWildcards(value, this), place, following is ['<' or '>', ..])
        );

    public override void WriteQuotedWord(string placeholder, string word, string following) =>
        Write(placeholder, following, place => shell.Quoting.QuotedWord(word, place));

    public override IReadOnlyList<TextEdit> Finish()
    {
        // This ends the last word, as Enter would.
        Scan("\n");
        if (lastPlaceholder.Length > 0 && Scanner.FindEvaluated() is { } evaluated)
        {
            throw UnsafeValueException.For(evaluated.Placeholder, evaluated.Reason);
        }

        return Scanner.Edits;
    }

    protected override void Scan(string piece)
    {
        base.Scan(piece);
        if (Scanner.UnsafeReason is { } reason)
        {
            throw UnsafeValueException.For(lastPlaceholder, reason);
        }
    }

    private void Write(string placeholder, string following, Func<QuoteContext, string> quote)
    {
        lastPlaceholder = placeholder;
        Scanner.NoteFollowing(following);
        Scanner.BeginValue(placeholder);
        foreach (var (index, line) in QuoteHere(quote).Split('\n').Index())
        {
            if (index > 0)
            {
                WriteCode("\n");
            }

            Scanner.NoteValueLine(line);
            WriteCode(line);
        }

        Scanner.EndValue();
    }

    private string QuoteHere(Func<QuoteContext, string> quote)
    {
        try
        {
            return quote(Scanner.Context);
        }
        catch (UnsafeValueException refused)
        {
            throw UnsafeValueException.For(lastPlaceholder, refused.Message);
        }
    }
}
