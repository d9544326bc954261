namespace Snip.History.Proposals;

/// <summary>A command line as someone typed it, with the part that each word plays.</summary>
public sealed class TypedCommand
{
    private readonly List<CommandWord> words = [];

    public TypedCommand(string line)
    {
        Line = line;
        var reader = new WordReader(line);
        int? program = null;
        foreach (var word in reader.ReadAll())
        {
            var kind = KindOf(word, program);
            if (kind == WordKind.Program)
            {
                program = words.Count;
            }
            else if (word.EndsCommand)
            {
                program = null;
            }

            words.Add(word with { Kind = kind, Program = program });
        }

        Comment = reader.Comment;
    }

    public string Line { get; }

    public IReadOnlyList<CommandWord> Words => words;

    /// <summary>The text of the line's own `# comment`, or "".</summary>
    public string Comment { get; }

    /// <summary>The name of the program that a word belongs to, with no folder; "" where there is none.</summary>
    public string ProgramOf(CommandWord word) => word.Program is { } index ? Path.GetFileName(words[index].Text) : "";

    /// <summary>The subcommands of that program, such as `compose` and `up`.</summary>
    public IEnumerable<string> SubcommandsOf(CommandWord word) =>
        words
            .Where(other => other.Kind == WordKind.Subcommand && other.Program == word.Program)
            .Select(other => other.Text);

    private static bool IsAssignment(string text)
    {
        var sign = text.IndexOf('=');
        return sign > 0 && text.Take(sign).All(character => char.IsAsciiLetterOrDigit(character) || character == '_');
    }

    private WordKind KindOf(CommandWord word, int? program)
    {
        if (word.Kind == WordKind.Operator)
        {
            return WordKind.Operator;
        }

        var previous = words.LastOrDefault();
        if (previous is { TakesTarget: true })
        {
            return WordKind.Argument;
        }

        if (program is not { } index)
        {
            return IsAssignment(word.Text) ? WordKind.Assignment : WordKind.Program;
        }

        if (word.Text is ['-', ..] or ['+', >= 'a' and <= 'z', ..])
        {
            return WordKind.Flag;
        }

        var name = Path.GetFileName(words[index].Text);
        if (KnownPrograms.StartsAnother(name))
        {
            return KindAfterLauncher(word, name, previous!);
        }

        return IsSubcommand(word, name, index) ? WordKind.Subcommand : WordKind.Argument;
    }

    // As in `sudo -u postgres psql`, `timeout 5 ping` and `env A=1 make`.
    private static WordKind KindAfterLauncher(CommandWord word, string launcher, CommandWord previous)
    {
        if (IsAssignment(word.Text))
        {
            return WordKind.Assignment;
        }

        var isValue = KnownPrograms.LauncherFlagTakesValue(launcher, previous.Text) || char.IsAsciiDigit(word.Text[0]);
        return isValue ? WordKind.Argument : WordKind.Program;
    }

    private bool IsSubcommand(CommandWord word, string program, int programIndex)
    {
        var earlier = new List<string>();
        for (var index = programIndex + 1; index < words.Count; index++)
        {
            var isFlagValue = words[index - 1].Kind == WordKind.Flag;
            if (words[index].Kind == WordKind.Subcommand)
            {
                earlier.Add(words[index].Text);
            }
            else if (words[index].Kind != WordKind.Flag && !isFlagValue)
            {
                // Subcommands come before all arguments.
                return false;
            }
        }

        return KnownPrograms.IsSubcommand(program, earlier, word.Text, afterFlag: words[^1].Kind == WordKind.Flag);
    }
}
