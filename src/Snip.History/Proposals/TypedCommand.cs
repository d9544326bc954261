using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>A command line as someone typed it, with the part that each word plays.</summary>
public sealed class TypedCommand
{
    private readonly List<TypedWord> words = [];

    public TypedCommand(string line)
        : this(line, ShellLine.OfAnyShell(line)) { }

    /// <param name="read">The line as its shell reads it, or the inside of one of its brackets.</param>
    public TypedCommand(string line, ShellLine read)
    {
        Line = line;
        Comment = read.Words.LastOrDefault(word => word.Kind == WordKind.Comment)?.Text[1..].Trim() ?? "";
        int? program = null;
        foreach (var word in read.Words.Where(word => word.Kind != WordKind.Comment))
        {
            var role = RoleOf(word, program);
            if (role == WordRole.Program)
            {
                program = words.Count;
            }
            else if (word.Kind == WordKind.Operator)
            {
                program = null;
            }

            words.Add(new TypedWord(word, role, program));
        }
    }

    public string Line { get; }

    public IReadOnlyList<TypedWord> Words => words;

    /// <summary>The text of the line's own `# comment`, or "".</summary>
    public string Comment { get; }

    /// <summary>The name of the program that a word belongs to, with no folder; "" where there is none.</summary>
    public string ProgramOf(TypedWord word) => word.Program is { } index ? Path.GetFileName(words[index].Text) : "";

    /// <summary>The subcommands of that program, such as `compose` and `up`.</summary>
    public IEnumerable<string> SubcommandsOf(TypedWord word) =>
        words
            .Where(other => other.Role == WordRole.Subcommand && other.Program == word.Program)
            .Select(other => other.Text);

    private WordRole RoleOf(Word word, int? program) =>
        word.Kind switch
        {
            WordKind.Program or WordKind.Introducer or WordKind.Keyword => WordRole.Program,
            WordKind.Assignment => WordRole.Assignment,
            WordKind.Argument when word.Text is ['-', ..] or ['+', >= 'a' and <= 'z', ..] => WordRole.Flag,
            WordKind.Argument when program is { } index && IsSubcommand(word, index) => WordRole.Subcommand,
            WordKind.Argument or WordKind.Target or WordKind.HereString => WordRole.Argument,
            _ => WordRole.Operator,
        };

    private bool IsSubcommand(Word word, int programIndex)
    {
        if (words[programIndex].Read.Kind != WordKind.Program)
        {
            return false;
        }

        var program = Path.GetFileName(words[programIndex].Text);
        var earlier = new List<string>();
        for (var index = programIndex + 1; index < words.Count; index++)
        {
            var isFlagValue = words[index - 1].Role == WordRole.Flag;
            if (words[index].Role == WordRole.Subcommand)
            {
                earlier.Add(words[index].Text);
            }
            else if (words[index].Role != WordRole.Flag && !isFlagValue)
            {
                // Subcommands come before all arguments.
                return false;
            }
        }

        return KnownPrograms.IsSubcommand(program, earlier, word.Text, afterFlag: words[^1].Role == WordRole.Flag);
    }
}
