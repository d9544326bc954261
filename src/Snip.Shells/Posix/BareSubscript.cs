namespace Snip.Shells.Posix;

/// <summary>Notices zsh's subscripts without braces: `$name[…]`, also as `$#name[…]` or `$+name[…]`.</summary>
internal sealed class BareSubscript
{
    private bool inParameter;
    private int depth;

    /// <summary>The subscript that is open, if any.</summary>
    public ShellWord? Word { get; private set; }

    public void Feed(char character, bool isEscaped, CommandRecord record)
    {
        if (Word is null)
        {
            LookForStart(character, isEscaped, record);
        }
        else if (!isEscaped && record.Placeholder is null && character is '[' or ']')
        {
            depth += character == '[' ? 1 : -1;
            if (depth == 0)
            {
                Word = null;
            }

            // `$name[1][2]` has two.
            inParameter = true;
        }
    }

    private void LookForStart(char character, bool isEscaped, CommandRecord record)
    {
        if (inParameter && character == '[' && !isEscaped)
        {
            depth = 1;
            Word = new ShellWord();
            record.BareSubscripts.Add(Word);
            return;
        }

        var continues = ShellScanner.IsVariableCharacter(character) || "#+=~^@*".Contains(character);
        inParameter = !isEscaped && (character == '$' || (inParameter && continues));
    }
}
