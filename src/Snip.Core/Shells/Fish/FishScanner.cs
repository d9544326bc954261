namespace Snip.Core.Shells.Fish;

internal sealed class FishScanner : ShellScanner
{
    // What each open parenthesis returns to.
    private readonly Stack<(Enclosure Enclosure, int Braces)> outer = new();
    private Enclosure enclosure;
    private Pending pending;
    private bool startsWord = true;
    private bool inCommandWord = true;
    private bool continuesWord;
    private int braces;

    public override QuoteContext Context =>
        new(enclosure)
        {
            Pending = pending,
            StartsWord = startsWord,
            InCommandWord = inCommandWord,
            InBraces = braces > 0,
        };

    public override int CommandDepth =>
        enclosure == Enclosure.Bare && pending != Pending.Backslash ? outer.Count + 1 : 0;

    public override void Feed(char character)
    {
        var before = pending;
        pending = Pending.Nothing;
        if (before == Pending.Backslash)
        {
            startsWord = character == '\n' && !continuesWord;
        }
        else if (enclosure == Enclosure.Comment)
        {
            enclosure = character == '\n' ? Enclosure.Bare : enclosure;
            startsWord = inCommandWord = true;
        }
        else if (character == '\\')
        {
            (pending, continuesWord, startsWord) = (Pending.Backslash, !startsWord, false);
        }
        else if (enclosure == Enclosure.SingleQuotes)
        {
            enclosure = character == '\'' ? Enclosure.Bare : enclosure;
        }
        else if (character == '$' || (before != Pending.Nothing && IsVariableCharacter(character)))
        {
            (pending, startsWord) = (character == '$' ? Pending.Dollar : Pending.VariableName, false);
        }
        else if (character == '(' && (enclosure == Enclosure.Bare || before == Pending.Dollar))
        {
            outer.Push((enclosure, braces));
            (enclosure, braces, startsWord, inCommandWord) = (Enclosure.Bare, 0, true, true);
        }
        else if (enclosure == Enclosure.DoubleQuotes)
        {
            enclosure = character == '"' ? Enclosure.Bare : enclosure;
            pending = character == ']' ? Pending.VariableName : pending;
        }
        else
        {
            FeedBare(character);
        }
    }

    private void FeedBare(char character)
    {
        var wasAtStart = startsWord;
        startsWord = character is ' ' or '\t' or '\n' or ';' or '|' or '&' or '<' or '>';
        inCommandWord = character is '\n' or ';' or '|' or '&' || (inCommandWord && (wasAtStart || !startsWord));
        braces +=
            character == '{' ? 1
            : character == '}' && braces > 0 ? -1
            : 0;
        if (character == ')' && outer.TryPop(out var around))
        {
            (enclosure, braces, inCommandWord) = (around.Enclosure, around.Braces, false);

            // A `[` after a substitution would index it, as after a variable.
            pending = enclosure == Enclosure.DoubleQuotes ? Pending.VariableName : pending;
        }
        else
        {
            enclosure = character switch
            {
                '\'' => Enclosure.SingleQuotes,
                '"' => Enclosure.DoubleQuotes,
                '#' when wasAtStart => Enclosure.Comment,
                _ => Enclosure.Bare,
            };
        }
    }
}
