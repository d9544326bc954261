namespace Snip.Shells.Nu;

/// <summary>Splits a command into words as Nushell does, and notes what each character is to its word.</summary>
internal sealed class NuScanner : ShellScanner
{
    private readonly Stack<NuLevel> outer = new();
    private NuLevel level = new(NuContent.Commands);
    private int at = -1;

    public List<NuWord> Words { get; } = [];

    public override QuoteContext Context =>
        new(level.Enclosure)
        {
            Pending = level.AfterBackslash ? Pending.Backslash : Pending.Nothing,
            StartsWord = level.Word is null,
        };

    public override void Feed(char character)
    {
        at++;
        if (level.Closer is not null)
        {
            FeedQuoted(character);
        }
        else if (!level.InComment)
        {
            FeedBare(character);
        }
        else if (character == '\n')
        {
            level.InComment = false;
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
            level.InComment = true;
            level.Word = new NuWord();
            Words.Add(level.Word);
            Add(character, NuRole.Comment);
        }
        else if (character == ':' && level.ExpectsKey)
        {
            // Only this colon shows that the word before it was a key, and no command.
            level.Last?.StartsCommand = false;
            level.Last?.IsItem = true;
            level.Holds = NuContent.Record;
            level.Word = null;
            level.AfterKey = true;
        }
        else if (IsSeparator(character))
        {
            Separate(character);
        }
        else
        {
            Add(character, NuRole.Bare);
        }
    }

    private bool IsSeparator(char character) =>
        character is ' ' or '\t' or '\r' or '\n' or ';' or '|'
        || (character == ',' && level.Holds is NuContent.List or NuContent.Record or NuContent.MatchArms);

    private void Separate(char separator)
    {
        if (level.Word is not null)
        {
            level.AfterKey = false;
            level.Word = null;
        }

        if (separator is '\n' or ';' or '|')
        {
            EndCommand(separator);
        }
    }

    private void EndCommand(char separator)
    {
        if (separator == '\n' && level.JoinsLines)
        {
            return;
        }

        if (separator != '\n' && level.Holds == NuContent.RecordOrCommands)
        {
            level.Holds = NuContent.Commands;
        }

        if (separator == '|' && level.InParameters)
        {
            // The second bar of `{|x| …}` is no pipe.
            level.InParameters = false;
            level.AfterPipe = false;
        }
        else if (separator == '|')
        {
            level.InParameters = level.IsEmpty;
            level.AfterPipe = true;
        }
        else if (level.Last is not null)
        {
            level.AfterPipe = false;
        }

        level.Last = null;
    }

    // At a word's start, or after its `--flag=` or `...`, a bracket opens a list, a record or a block.
    private bool StartsValue() =>
        level.Word is not { } word || word.FlagLength == word.Characters.Count || word.Text == "...";

    private void OpenBracket(char bracket)
    {
        Add(bracket, NuRole.Bracket);
        var holds = bracket switch
        {
            '[' => NuContent.List,
            '{' when OpensMatchArms(level.Word!) => NuContent.MatchArms,
            '{' => NuContent.RecordOrCommands,
            _ => NuContent.Commands,
        };
        outer.Push(level);
        level = new NuLevel(holds)
        {
            IsInInterpolation = level.IsInInterpolation || level.Closer is not null,
            JoinsLines = bracket == '(',
        };
    }

    // The braces come after `match` and the value that it looks at.
    private static bool OpensMatchArms(NuWord braces) =>
        braces.Previous?.Text != "match"
        && (braces.Head?.Text == "match" || braces.Previous?.Previous?.Text == "match");

    private void OpenString(char quote)
    {
        var before = level.Word?.Characters ?? [];
        var rawOpener = quote == '\'' ? RawOpenerLength(before) : 0;
        level.Interpolates = quote != '`' && before is [.., { Character: '$', Role: NuRole.Bare }];
        level.Closer = $"{quote}";
        level.StringStart = before.Count + 1;
        if (rawOpener > 0)
        {
            level.Closer += new string('#', rawOpener - "r".Length);
            MarkLast(rawOpener);
        }
        else if (level.Interpolates)
        {
            MarkLast("$".Length);
        }

        Add(quote, NuRole.QuoteMark);
    }

    // The length of the `r##` that a raw string has before its quote, or 0.
    private static int RawOpenerLength(List<NuCharacter> before)
    {
        var letter = before.FindLastIndex(part => part is not { Character: '#', Role: NuRole.Bare });
        var hashesFollow = letter >= 0 && letter < before.Count - 1;
        return hashesFollow && before[letter].Character == 'r' ? before.Count - letter : 0;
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
        if (level.Holds == NuContent.RecordOrCommands && !level.IsEmpty)
        {
            var spreads = level.Last is { } first && first.Text.StartsWith("...", StringComparison.Ordinal);
            level.Holds = spreads ? NuContent.Record : NuContent.Commands;
        }

        var holdsCommands = level.Holds is NuContent.Commands or NuContent.RecordOrCommands;
        var last = level.Last;
        var startsCommand =
            holdsCommands && !level.InParameters && last is null or { VariableLength: > 0 } or { Assigns: true };
        var head = last is { StartsCommand: true } ? last : last?.Head;
        var word = new NuWord
        {
            Previous = last,
            StartsCommand = startsCommand,
            Head = holdsCommands && !startsCommand ? head : null,
            IsItem = level.Holds is NuContent.List or NuContent.Record,
            FollowsPipe = level.AfterPipe && last is not { Assigns: true },
            IsInCollection = level.Holds != NuContent.Commands,
            IsInInterpolation = level.IsInInterpolation,
        };
        level.Last?.Next = word;
        level.Last = word;
        level.IsEmpty = false;
        Words.Add(word);
        return word;
    }
}
