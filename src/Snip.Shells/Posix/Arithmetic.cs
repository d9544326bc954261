namespace Snip.Shells.Posix;

/// <summary>`$((…))`, `((…))` and `$[…]`.</summary>
/// <param name="depth">How many brackets opened it.</param>
internal sealed class Arithmetic(char closer, int depth) : ExpandingConstruct
{
    private int depth = depth;
    private ShellWord? text;
    private bool isSubshell;
    private bool holdsUnquotedSyntax;

    public override QuoteContext Context => new(Enclosure.Arithmetic) { Pending = Pending };

    protected override bool IsQuoted => true;

    public override ShellWord WordIn(CommandRecord record) => text ??= record.StartArithmetic();

    public override void NoteValueLine(string valueLine) => holdsUnquotedSyntax |= !ShellWords.IsPlain(valueLine);

    public override void Feed(char character, PosixScanner scanner)
    {
        // `((cd x) && y)` is a subshell in a subshell, which shows only when its parentheses close apart.
        isSubshell |= closer == ')' && depth == 1 && character != ')';
        if (isSubshell && holdsUnquotedSyntax)
        {
            scanner.MarkUnsafe("the (( before it looks like arithmetic; write ( ( for two subshells");
        }

        base.Feed(character, scanner);
    }

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        var opener = closer == ')' ? '(' : '[';
        if (character == opener)
        {
            depth++;
        }
        else if (character == closer)
        {
            depth--;
        }

        if (depth == 0)
        {
            scanner.Close();
        }
    }
}
