using System.Text;
using Snip.Platform.Text;

namespace Snip.Shells.Posix;

/// <summary>Unquoted commands: the whole line, or what is inside `$(…)` or `(…)`.</summary>
/// <param name="closes">A `)` ends it.</param>
/// <param name="isPattern">The parentheses are a pattern's, as in `(#i)`, where `#` starts no comment.</param>
/// <param name="splitter">For parentheses that hold something other than commands.</param>
internal sealed class CommandList(bool closes, bool isPattern = false, WordSplitter? splitter = null)
    : ExpandingConstruct
{
    private const int LongestKeyword = 8;

    // Only the start of the current word, which is enough to tell a keyword.
    private readonly StringBuilder word = new();
    private readonly Queue<HereDocument> awaited = new();
    private WordSplitter? splitter = splitter;
    private bool isEmpty = true;
    private bool inCommandWord = true;
    private bool isAssignment;
    private bool inComment;
    private int braces;
    private int cases;
    private int lessThanSigns;
    private char previous;
    private bool followsIn;

    public override QuoteContext Context =>
        new(CurrentEnclosure)
        {
            Pending = Pending,
            StartsWord = word.Length == 0 && Pending == Pending.Nothing,
            InCommandWord = inCommandWord && !isAssignment,
            InBraces = braces > 0,
        };

    protected override bool IsQuoted => false;

    private Enclosure CurrentEnclosure
    {
        get
        {
            if (inComment)
            {
                return Enclosure.Comment;
            }

            return lessThanSigns == 2 ? Enclosure.HereDocumentDelimiter : Enclosure.Bare;
        }
    }

    public override ShellWord WordIn(CommandRecord record) => SplitterFor(record).Word;

    public void EndRecordedWord() => splitter?.EndWord();

    public override void Feed(char character, PosixScanner scanner)
    {
        var wasEmpty = isEmpty;
        var lessThanSignsBefore = lessThanSigns;
        lessThanSigns = character == '<' && Pending != Pending.Backslash && !inComment ? lessThanSigns + 1 : 0;
        isEmpty = false;
        if (inComment && character != '\n')
        {
            return;
        }

        inComment = false;
        if (closes && wasEmpty && character == '(')
        {
            scanner.Close();
            scanner.Open(new Arithmetic(')', depth: 2));
        }
        else if (lessThanSignsBefore == 2 && character != '<')
        {
            splitter?.EndRedirection();
            scanner.Open(new HereDocumentDelimiter(awaited));
            scanner.Feed(character);
        }
        else
        {
            var quotes = character is '\'' or '"' || (Pending == Pending.Backslash && character != '\n');
            WordIn(scanner.Record).IsQuoted |= quotes;
            base.Feed(character, scanner);
        }

        previous = character;
    }

    protected override bool IsSyntax(char character) =>
        IsSeparator(character) || character is '\'' or '"' || StartsComment(character);

    protected override void FeedEscaped(char character)
    {
        // A continuation line joins as if it were not there.
        if (character != '\n')
        {
            // No keyword or name has a `$`, so the word can no longer pass for one.
            Extend('$');
        }
    }

    protected override void FeedPlain(char character, PosixScanner scanner)
    {
        if (StartsComment(character))
        {
            inComment = true;
            return;
        }

        if (IsSeparator(character))
        {
            FeedSeparator(character, scanner);
        }
        else
        {
            FeedWord(character, scanner);
        }
    }

    private void FeedWord(char character, PosixScanner scanner)
    {
        isAssignment |= character == '=' && word.Length > 0;
        if (character == '{')
        {
            braces++;
        }
        else if (character == '}' && braces > 0)
        {
            braces--;
        }

        Extend(character);
        OpenQuotes(character, scanner);

        // The index in `a[i<<1]=x` is arithmetic.
        if (character == '[' && inCommandWord && Identifier.IsValid(word.ToString(0, word.Length - 1)))
        {
            scanner.Collect(']');
            scanner.Open(new Arithmetic(']', depth: 1));
        }
    }

    private void FeedSeparator(char character, PosixScanner scanner)
    {
        var opensPattern =
            isPattern || (!isAssignment && previous is not ('<' or '>') && (word.Length > 0 || !inCommandWord));
        var inner = character == '(' ? SplitterFor(scanner.Record).Nested(opensPattern) : null;
        SplitterFor(scanner.Record).Separate(character, previous);
        EndWord();
        inCommandWord |= character is '\n' or ';' or '&' or '|' or ')';
        if (character == '(')
        {
            scanner.Open(new CommandList(closes: true, opensPattern, inner));
        }
        else if (character == ')' && closes && cases == 0)
        {
            scanner.Close();
        }
        else if (character == '\n' && scanner.Depth < Limits.Nesting)
        {
            // The first one named is read first, so it goes on top.
            foreach (var document in awaited.Reverse())
            {
                scanner.Open(document.Begin(closes, scanner.Depth + 1, scanner.Record));
            }

            awaited.Clear();
        }
    }

    public static bool IsSeparator(char character) =>
        character is ' ' or '\t' or '\n' or ';' or '&' or '|' or '(' or ')' or '<' or '>';

    private bool StartsComment(char character) => character == '#' && word.Length == 0 && !isPattern;

    private WordSplitter SplitterFor(CommandRecord record) => splitter ??= new WordSplitter(record);

    private void Extend(char character)
    {
        if (word.Length <= LongestKeyword)
        {
            word.Append(character);
        }
    }

    // `case` is counted because the `)` after each of its patterns closes nothing.
    private void EndWord()
    {
        var text = word.ToString();
        if (text.Length > 0 && (inCommandWord || text == "{" || (followsIn && text == "esac")))
        {
            if (text == "case")
            {
                cases++;
            }
            else if (text == "esac" && cases > 0)
            {
                cases--;
            }

            inCommandWord = isAssignment || Keywords.PrecedesCommand(text);
        }

        if (text.Length > 0)
        {
            followsIn = text == "in";
        }

        word.Clear();
        isAssignment = false;
        braces = 0;
    }
}
