namespace Snip.Shells.Posix;

/// <summary>`${…}`.</summary>
internal sealed class Expansion(bool quoted) : ExpandingConstruct
{
    private int length;
    private int subscripts;
    private bool afterColon;
    private bool inOffset;

    // After the operator, as in the `word` of `${name:-word}`.
    private bool inWord;
    private bool substitutes;
    private bool startsWithBang;
    private bool isIndirect;
    private bool inFlags;
    private ShellWord? evaluated;

    public override QuoteContext Context =>
        new(CurrentEnclosure)
        {
            Pending = Pending,
            InExpansion = true,
            IsNested = true,
        };

    protected override bool IsQuoted => quoted;

    private Enclosure CurrentEnclosure
    {
        get
        {
            if (!inWord)
            {
                return Enclosure.ExpansionName;
            }

            if (!quoted)
            {
                return Enclosure.Bare;
            }

            return substitutes ? Enclosure.QuotedSubstitution : Enclosure.QuotedExpansionWord;
        }
    }

    public override ShellWord? WordIn(CommandRecord record)
    {
        var isEvaluated = !inWord && (subscripts > 0 || afterColon || inOffset || isIndirect);
        if (!isEvaluated)
        {
            return Outer;
        }

        evaluated ??= record.StartArithmetic();
        return evaluated;
    }

    private static bool IsNameAndSign(string text) => ShellScanner.VariableAt(text, 0).Length == text.Length - 1;

    protected override bool IsSyntax(char character) =>
        character is '}' or '"' || (character == '\'' && !quoted) || (character == '[' && !inWord);

    protected override void FeedEscaped(char character)
    {
        length++;
        inOffset |= afterColon;
    }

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
            FeedName(character, scanner);
        }
    }

    private void FeedName(char character, PosixScanner scanner)
    {
        startsWithBang |= length == 0 && character == '!';

        // `${!name[@]}` only lists an array's keys.
        var listsKeys = startsWithBang && subscripts == 1 && character == '@';
        if (listsKeys && evaluated is not null && IsNameAndSign(evaluated.Text))
        {
            scanner.Record.Arithmetic.Remove(evaluated);
        }

        // `${!name}` and zsh's `${(P)name}` take the variable's value for a name.
        inFlags = length == 0 ? character == '(' : inFlags && character != ')';
        isIndirect |= startsWithBang || (inFlags && character is 'P' or 'e');
        if (character is '[' or '(')
        {
            subscripts++;
        }
        else if (character is ']' or ')')
        {
            subscripts--;
        }

        length++;
        var isOperator = character is '-' or '=' or '+' or '?' or '#' or '%' or '/';
        inWord = isOperator && length > 1 && subscripts == 0 && !inOffset;
        substitutes = character == '/';
        inOffset |= afterColon;
        afterColon = character == ':' && subscripts == 0;
    }
}
