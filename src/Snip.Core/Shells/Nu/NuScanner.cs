namespace Snip.Core.Shells.Nu;

/// <summary>Splits a command into words as Nushell does, and notes what each character is to its word.</summary>
internal sealed class NuScanner : ShellScanner
{
    private readonly Stack<Level> outer = new();
    private Level level = new(Holds.Commands);
    private int at = -1;

    private enum Holds
    {
        Commands,
        List,
        Record,

        /// <summary>A `{` whose first word has yet to show whether it opens a record or a block.</summary>
        RecordOrCommands,
    }

    public List<NuWord> Words { get; } = [];

    public override QuoteContext Context =>
        new(Enclosure)
        {
            Pending = level.AfterBackslash ? Pending.Backslash : Pending.Nothing,
            StartsWord = level.Word is null,
        };

    public override int CommandDepth => Enclosure == Enclosure.Bare ? outer.Count + 1 : 0;

    private Enclosure Enclosure =>
        level.Closer switch
        {
            null => Enclosure.Bare,
            "\n" => Enclosure.Comment,
            "\"" => Enclosure.DoubleQuotes,
            _ => Enclosure.SingleQuotes,
        };

    public override void Feed(char character)
    {
        at++;
        if (level.Closer is null)
        {
            FeedBare(character);
        }
        else if (level.Closer != "\n")
        {
            FeedQuoted(character);
        }
        else if (character == '\n')
        {
            level.Closer = null;
            level.Word = null;
            EndCommand(character);
        }
        else
        {
            Add(character, NuRole.Comment);
        }
    }

    private void FeedBare(char character)
    {
        if (character is '"' or '\'' or '`')
        {
            OpenString(character);
        }
        else if (character == '(' || (character is '[' or '{' && StartsValue()))
        {
            OpenBracket(character);
        }
        else if (character is '[' or '{' || level.BracketsInWord > 0)
        {
            // Brackets within a word, as in `HEAD@{1}`, are text, and so is all between them.
            level.BracketsInWord += character switch
            {
                '[' or '{' => 1,
                ']' or '}' => -1,
                _ => 0,
            };
            Add(character, NuRole.Bare);
        }
        else if (character is ')' or ']' or '}' && outer.TryPop(out var around))
        {
            level = around;
            Add(character, NuRole.Bracket);
        }
        else if (character == '#' && level.Word is null)
        {
            level.Closer = "\n";
            level.Word = new NuWord();
            Words.Add(level.Word);
            Add(character, NuRole.Comment);
        }
        else if (!Separates(character))
        {
            Add(character, NuRole.Bare);
        }
    }

    private bool Separates(char character)
    {
        if (character == ':' && level.Holds is Holds.Record or Holds.RecordOrCommands && !level.AfterKey)
        {
            level.Holds = Holds.Record;
            level.Word = null;
            level.AfterKey = true;
            return true;
        }

        var isComma = character == ',' && level.Holds is Holds.List or Holds.Record;
        if (!isComma && character is not (' ' or '\t' or '\r' or '\n' or ';' or '|'))
        {
            return false;
        }

        level.AfterKey &= level.Word is null;
        level.Word = null;
        if (character is '\n' or ';' or '|')
        {
            EndCommand(character);
        }

        return true;
    }

    private void EndCommand(char separator)
    {
        if (separator != '\n' && level.Holds == Holds.RecordOrCommands)
        {
            level.Holds = Holds.Commands;
        }

        // The second bar of `{|x| …}` is no pipe.
        var isBar = separator == '|';
        var endsParameters = isBar && level.InParameters;
        level.InParameters = isBar ? !level.InParameters && level.IsEmpty : level.InParameters;
        level.AfterPipe = isBar ? !endsParameters : level.AfterPipe && level.Last is null;
        level.Last = null;
    }

    private bool StartsValue() =>
        level.Word is not { } word || word.FlagLength == word.Characters.Count || word.Text == "...";

    private void OpenBracket(char bracket)
    {
        Add(bracket, NuRole.Bracket);
        var holds = bracket switch
        {
            '[' => Holds.List,
            '{' => Holds.RecordOrCommands,
            _ => Holds.Commands,
        };
        outer.Push(level);
        level = new Level(holds) { IsInInterpolation = level.IsInInterpolation || level.Closer is not null };
    }

    private void OpenString(char quote)
    {
        var before = level.Word?.Characters ?? [];
        var hashes = before.Count - 1 - before.FindLastIndex(part => part is not { Character: '#', Role: NuRole.Bare });
        var isRaw = quote == '\'' && hashes > 0 && before.Count > hashes && before[^(hashes + 1)].Character == 'r';
        level.Interpolates = quote != '`' && before is [.., { Character: '$', Role: NuRole.Bare }];
        level.Closer = isRaw ? quote + new string('#', hashes) : $"{quote}";
        level.StringStart = before.Count + 1;
        Add(quote, NuRole.QuoteMark);
        if (isRaw || level.Interpolates)
        {
            MarkLast(isRaw ? hashes + 2 : 2);
        }
    }

    private void FeedQuoted(char character)
    {
        if (level.AfterBackslash)
        {
            level.AfterBackslash = false;
            Add(character, NuRole.Escaped);
            return;
        }

        if (character == '(' && level.Interpolates)
        {
            OpenBracket(character);
            return;
        }

        var closer = level.Closer!;
        var role = closer switch
        {
            "\"" => NuRole.Escapable,
            "`" => NuRole.Bare,
            _ => NuRole.Literal,
        };
        Add(character, role);
        level.AfterBackslash = character == '\\' && role == NuRole.Escapable;

        var written = level.Word!.Characters;
        var start = written.Count - closer.Length;
        if (start >= level.StringStart && written[start..].Select(part => part.Character).SequenceEqual(closer))
        {
            MarkLast(closer.Length);
            level.Closer = null;
        }
    }

    private void MarkLast(int count)
    {
        var written = level.Word!.Characters;
        for (var index = written.Count - count; index < written.Count; index++)
        {
            written[index] = written[index] with { Role = NuRole.QuoteMark };
        }
    }

    private void Add(char character, NuRole role)
    {
        level.Word ??= StartWord();
        level.Word.Characters.Add(new NuCharacter(at, character, role));
    }

    private NuWord StartWord()
    {
        if (level.Holds == Holds.RecordOrCommands && !level.IsEmpty)
        {
            level.Holds = Holds.Commands;
        }

        var holdsCommands = level.Holds is Holds.Commands or Holds.RecordOrCommands;
        var word = new NuWord
        {
            Previous = level.Last,
            StartsCommand = holdsCommands && !level.InParameters && level.Last is null or { VariableLength: > 0 },
            FollowsPipe = level.AfterPipe,
            IsInCollection = level.Holds != Holds.Commands,
            IsInInterpolation = level.IsInInterpolation,
        };
        level.Last?.Next = word;
        level.Last = word;
        level.IsEmpty = false;
        Words.Add(word);
        return word;
    }

    /// <summary>The state within one pair of brackets.</summary>
    private sealed class Level(Holds holds)
    {
        public Holds Holds { get; set; } = holds;

        public bool IsInInterpolation { get; init; }

        public bool IsEmpty { get; set; } = true;

        /// <summary>The word that is being read; null between words.</summary>
        public NuWord? Word { get; set; }

        /// <summary>The latest word of the current command.</summary>
        public NuWord? Last { get; set; }

        /// <summary>What ends the open string or comment; null if none is open.</summary>
        public string? Closer { get; set; }

        /// <summary>Where the open string's text starts among the word's characters.</summary>
        public int StringStart { get; set; }

        public bool Interpolates { get; set; }

        public int BracketsInWord { get; set; }

        public bool AfterBackslash { get; set; }

        public bool AfterKey { get; set; }

        public bool AfterPipe { get; set; }

        public bool InParameters { get; set; }
    }
}
