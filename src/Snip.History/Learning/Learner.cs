using Snip.History.Proposals;
using Snip.Shells;

namespace Snip.History.Learning;

/// <summary>Proposes snippets from a history.</summary>
/// <param name="knownTemplates">What one of these can give is not proposed.</param>
public sealed class Learner(IEnumerable<string> knownTemplates, Describer describer)
{
    /// <summary>
    /// So many of the latest commands are enough: years of work, and a second or two to look through.
    /// </summary>
    public const int MostCommands = 50_000;

    private const int LongestLine = 300;
    private const int MostWithOneStart = 3;

    // A line that only changes or lists folders, or looks up commands, makes no useful snippet.
    private static readonly string[] Trivial = ["cd", "z", "j", "pushd", "ls", "ll", "la", "l", "snip", "history"];

    private readonly KnownCommands known = new(knownTemplates);

    /// <param name="lines">The history, oldest first.</param>
    /// <returns>The best first.</returns>
    public List<Proposal> Propose(IReadOnlyList<string> lines, int most)
    {
        var commands = PastCommands.From(lines, Prepare);
        var habits = HabitFinder.BestFirst(
            commands.Where(command => IsWorthLearning(command.Typed)),
            new Timeline(lines.Count)
        );
        var uses = new ValueUses(commands);
        return [.. Varied(habits.Select(habit => ProposalWriter.Write(habit, uses, describer))).Take(most)];
    }

    // Keeps one tool from filling the list, and a description from standing for two things.
    private static IEnumerable<Proposal> Varied(IEnumerable<Proposal> proposals)
    {
        var starts = new Dictionary<string, int>();
        var descriptions = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var proposal in proposals)
        {
            var start = string.Join(
                ' ',
                proposal.Command.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(2)
            );
            starts[start] = starts.GetValueOrDefault(start) + 1;
            if (starts[start] <= MostWithOneStart)
            {
                yield return descriptions.Add(proposal.Description) ? proposal : proposal with { Description = "" };
            }
        }
    }

    private static string? Prepare(string line)
    {
        var isGarbled = SecretMarks.AreIn(line) || line.Any(character => character is '\uFFFD' or '\e' or '\0');
        return line.Length > LongestLine || isGarbled ? null : SecretMarks.Put(CommandLines.Trim(line));
    }

    private bool IsWorthLearning(TypedCommand command)
    {
        var programs = command.Words.Where(word => word.Role == WordRole.Program);
        return programs.Any(program => !Trivial.Contains(program.Text)) && !known.Covers(command);
    }
}
