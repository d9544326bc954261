namespace Snip.Core.Shells.Posix;

/// <summary>`$((…))`, `((…))` and `$[…]`.</summary>
internal sealed class Arithmetic(char closer, int depth) : ExpandingConstruct
{
    private int depth = depth;
    private ShellWord? text;
    private bool isSubshell;
    private bool holdsUnquotedSyntax;

    public override QuoteContext Context => new(Enclosure.Arithmetic) { Pending = Pending };

    protected override bool IsQuoted => true;

    public override ShellWord WordIn(CommandRecord record) => text ??= record.StartArithmetic();

    public override void MarkValue(string spelled) => holdsUnquotedSyntax |= !ShellWords.IsPlain(spelled);

    public override void Feed(char character, PosixScanner scanner)
    {
        // `((cd x) && y)` is a subshell in a subshell, which shows only when its parentheses close apart.
        isSubshell |= closer == ')' && depth == 1 && character != ')';
        if (isSubshell && holdsUnquotedSyntax)
        {
            scanner.Object("the (( before it looks like arithmetic; write ( ( for two subshells");
        }

        base.Feed(character, scanner);
    }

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
    private bool substitutes;
    private bool startsWithBang;
    private bool isIndirect;
    private bool inFlags;
    private ShellWord? evaluated;

    public override QuoteContext Context =>
        new(
            !inWord ? Enclosure.ExpansionName
            : !quoted ? Enclosure.Bare
            : substitutes ? Enclosure.QuotedSubstitution
            : Enclosure.QuotedExpansionWord
        )
        {
            Pending = Pending,
            InExpansion = true,
            IsNested = true,
        };

    protected override bool IsQuoted => quoted;

    public override ShellWord? WordIn(CommandRecord record)
    {
        var isEvaluated = !inWord && (subscripts > 0 || afterColon || inOffset || isIndirect);
        return isEvaluated ? evaluated ??= record.StartArithmetic() : Outer;
    }

    private static bool IsNameAndSign(string text) => ShellScanner.VariableAt(text, 0).Length == text.Length - 1;

    protected override bool IsSyntax(char character) =>
        character is '}' or '"' || (character == '\'' && !quoted) || (character == '[' && !inWord);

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
            // `${!name[@]}` only lists an array's keys.
            startsWithBang |= length == 0 && character == '!';
            if (
                startsWithBang
                && subscripts == 1
                && character == '@'
                && evaluated is not null
                && IsNameAndSign(evaluated.Text)
            )
            {
                scanner.Record.Arithmetic.Remove(evaluated);
            }

            // `${!name}` and zsh's `${(P)name}` take the variable's value for a name.
            inFlags = length == 0 ? character == '(' : inFlags && character != ')';
            isIndirect |= startsWithBang || (inFlags && character is 'P' or 'e');
            subscripts +=
                character is '[' or '(' ? 1
                : character is ']' or ')' ? -1
                : 0;
            inWord =
                length++ > 0
                && subscripts == 0
                && !inOffset
                && character is '-' or '=' or '+' or '?' or '#' or '%' or '/';
            substitutes = character == '/';
            inOffset |= afterColon;
            afterColon = character == ':' && subscripts == 0;
        }
    }
}
