namespace Snip.Shells.Fish;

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
            CloseIf(character == '\n');
            startsWord = true;
            inCommandWord = true;
        }
        else if (character == '\\')
        {
            pending = Pending.Backslash;
            continuesWord = !startsWord;
            startsWord = false;
        }
        else if (enclosure == Enclosure.SingleQuotes)
        {
            CloseIf(character == '\'');
        }
        else if (character == '$' || (before != Pending.Nothing && IsVariableCharacter(character)))
        {
            pending = character == '$' ? Pending.Dollar : Pending.VariableName;
            startsWord = false;
        }
        else if (character == '(' && (enclosure == Enclosure.Bare || before == Pending.Dollar))
        {
            outer.Push((enclosure, braces));
            enclosure = Enclosure.Bare;
            braces = 0;
            startsWord = true;
            inCommandWord = true;
        }
        else if (enclosure == Enclosure.DoubleQuotes)
        {
            CloseIf(character == '"');
            if (character == ']')
            {
                // After `$list[1]`, a `[` would be another index.
                pending = Pending.VariableName;
            }
        }
        else
        {
            FeedBare(character);
        }
    }

    private void CloseIf(bool isEnd)
    {
        if (isEnd)
        {
            enclosure = Enclosure.Bare;
        }
    }

    private void FeedBare(char character)
    {
        var wasAtStart = startsWord;
        startsWord = character is ' ' or '\t' or '\n' or ';' or '|' or '&' or '<' or '>';
        if (character is '\n' or ';' or '|' or '&')
        {
            inCommandWord = true;
        }
        else if (startsWord && !wasAtStart)
        {
            inCommandWord = false;
        }

        if (character == '{')
        {
            braces++;
        }
        else if (character == '}' && braces > 0)
        {
            braces--;
        }

        if (character == ')' && outer.TryPop(out var around))
        {
            enclosure = around.Enclosure;
            braces = around.Braces;
            inCommandWord = false;

            if (enclosure == Enclosure.DoubleQuotes)
            {
                // A `[` after a substitution would index it, as after a variable.
                pending = Pending.VariableName;
            }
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
