namespace Snip.Shells.Posix;

/// <summary>Sorts the words of a command list into its commands, for the record.</summary>
internal sealed class WordSplitter
{
    private readonly CommandRecord record;
    private WordList list;
    private WordList? beforeAmpersand;

    // The sign of a redirection whose word is still to come.
    private string redirection = "";

    public WordSplitter(CommandRecord record, WordList? first = null)
    {
        this.record = record;
        list = first ?? new WordList(WordsKind.Command);
        record.Lists.Add(list);
    }

    public ShellWord Word { get; private set; } = new();

    /// <summary>The splitter for what is inside a `(` that comes next.</summary>
    public WordSplitter Nested(bool isPattern)
    {
        if (list.Kind == WordsKind.Condition || Word.IsKeyword("[["))
        {
            return new WordSplitter(record, new WordList(WordsKind.Condition));
        }

        if (Word.EndsWith('='))
        {
            return new WordSplitter(record, new WordList(WordsKind.Array) { Assignment = Word });
        }

        return new WordSplitter(record, new WordList(WordsKind.Command) { IsPattern = isPattern });
    }

    /// <summary>The word after the redirection's sign is read elsewhere, as a here-document's is.</summary>
    public void EndRedirection() => redirection = "";

    /// <summary>Takes an unquoted space or operator, and the character before it.</summary>
    public void Separate(char character, char previous)
    {
        var redirects = character is '<' or '>' && list.Kind == WordsKind.Command;
        if (redirects && !Word.IsQuoted && Word.Text.All(char.IsAsciiDigit))
        {
            // The 2 of `2>file` is no argument.
            Word = new ShellWord();
        }

        EndWord();
        if (character == '(' && list.Words is [var function] && previous is not ('<' or '>'))
        {
            record.Functions.Add(function.Text);
        }

        if (list.Kind != WordsKind.Command || character is ' ' or '\t')
        {
            return;
        }

        if (redirects)
        {
            if (previous == '&' && beforeAmpersand is not null)
            {
                // The & of `&>file` ended no command after all.
                list = beforeAmpersand;
            }

            redirection += character;
        }
        else if (character == '(')
        {
            redirection = "";

            // A command follows `name()` and `for ((…))`.
            if (list.Words is [var only] && (only.IsKeyword("for") || previous is not (' ' or '<' or '>')))
            {
                Start(WordsKind.Command);
            }
        }
        else if (redirection.Length > 0 && previous is '<' or '>')
        {
            redirection += character;
        }
        else
        {
            beforeAmpersand = list;
            Start(WordsKind.Command);
        }
    }

    public void EndWord()
    {
        var word = Word;
        if (word.IsEmpty)
        {
            return;
        }

        Word = new ShellWord();
        if (redirection.Length > 0)
        {
            list.Redirections.Add((redirection, word));
            redirection = "";
        }
        else if (list.Kind == WordsKind.Command && word.IsKeyword("[["))
        {
            Start(WordsKind.Condition);
        }
        else if (StartsCommand(word))
        {
            Start(WordsKind.Command);
        }
        else
        {
            list.Words.Add(word);
        }
    }

    private bool StartsCommand(ShellWord word) =>
        list.Kind switch
        {
            WordsKind.Condition => word.IsKeyword("]]"),
            WordsKind.Command => word.IsKeyword("{")
                || (word.IsKeyword("in") && list.Words is [.., var keyword, _] && keyword.IsKeyword("case")),
            _ => false,
        };

    private void Start(WordsKind kind)
    {
        redirection = "";
        list = new WordList(kind);
        record.Lists.Add(list);
    }
}
