namespace Snip.Core.Shells.Posix;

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
        if (character is '[' or '(')
        {
            subscripts++;
        }
        else if (character is ']' or ')')
        {
            subscripts--;
        }

        length++;
        inWord =
            length > 1 && subscripts == 0 && !inOffset && character is '-' or '=' or '+' or '?' or '#' or '%' or '/';
        substitutes = character == '/';
        inOffset |= afterColon;
        afterColon = character == ':' && subscripts == 0;
    }
}
