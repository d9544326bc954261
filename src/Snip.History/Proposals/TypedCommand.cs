using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>A command line as someone typed it, with the part that each word plays.</summary>
public sealed class TypedCommand
{
    private readonly List<TypedWord> words = [];

    public TypedCommand(string line)
        : this(line, Read(line)) { }

    /// <param name="read">The line as its shell reads it, or the inside of one of its brackets.</param>
    public TypedCommand(string line, ShellLine read)
    {
        Line = line;
        Comment = read.Words.LastOrDefault(word => word.Kind == WordKind.Comment)?.Text[1..].Trim() ?? "";
        int? program = null;
        foreach (var word in read.Words.Where(word => word.Kind != WordKind.Comment))
        {
            var isStarted = words is [.., var last] && KnownPrograms.StartsCommand(ProgramOf(last), last.Text);
            var role = isStarted ? WordRole.Program : RoleOf(word);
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

        var arguments = words.Index().Where(word => word.Item.Read.Kind == WordKind.Argument);
        foreach (var given in arguments.GroupBy(word => word.Item.Program).ToList())
        {
            if (given.Key is { } index && words[index].Read.Kind == WordKind.Program)
            {
                MarkSubcommands(ProgramOf(words[index]), [.. given]);
            }
        }
    }

    public string Line { get; }

    public IReadOnlyList<TypedWord> Words => words;

    /// <summary>The text of the line's own `# comment`, or "".</summary>
    public string Comment { get; }

    /// <summary>The name of the program that a word belongs to, with no folder; "" where there is none.</summary>
    public string ProgramOf(TypedWord word) => word.Program is { } index ? Path.GetFileName(words[index].Text) : "";

    // To PowerShell, the comma in `Select-Object Name, Id` is no part of a word.
    private static ShellLine Read(string line)
    {
        var read = ShellLine.OfAnyShell(line);
        var hasCmdlet = read.Commands.Any(command =>
            command.Program?.Text.Split('-') is [[>= 'A' and <= 'Z', ..], [>= 'A' and <= 'Z', ..]]
        );
        var hasList = read.Words.Any(word => word.Text is [not '-', .., ',']);
        return hasCmdlet || hasList ? Dialects.Pwsh.Read(line) : read;
    }

    private static WordRole RoleOf(Word word) =>
        word.Kind switch
        {
            WordKind.Program or WordKind.Introducer or WordKind.Keyword => WordRole.Program,
            WordKind.Assignment => WordRole.Assignment,
            WordKind.Argument when word.Text is ['-', ..] or ['+', (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..] =>
                WordRole.Flag,
            WordKind.Argument or WordKind.Target or WordKind.HereString => WordRole.Argument,
            _ => WordRole.Operator,
        };

    private void MarkSubcommands(string program, List<(int Index, TypedWord Item)> given)
    {
        foreach (var at in Subcommands.Among(program, given.ConvertAll(word => word.Item.Text)))
        {
            words[given[at].Index] = given[at].Item with { Role = WordRole.Subcommand };
        }
    }
}
