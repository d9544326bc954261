using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>Proposes snippets from a history.</summary>
/// <param name="knownTemplates">What one of these can give is not proposed.</param>
public sealed class Learner(IEnumerable<string> knownTemplates, Describer describer)
{
    private const int LongestLine = 300;

    // A line that only changes or lists folders, or looks up commands, makes no useful snippet.
    private static readonly string[] Trivial = ["cd", "z", "j", "pushd", "ls", "ll", "la", "l", "snip", "history"];

    private readonly KnownCommands known = new(knownTemplates);

    /// <param name="lines">The history, oldest first.</param>
    /// <returns>The best first.</returns>
    public List<Proposal> Propose(IReadOnlyList<string> lines, int most)
    {
        var commands = PastCommands.From(lines, Prepare);
        var habits = HabitFinder.BestFirst(commands.Where(command => IsWorthLearning(command.Typed)));
        var uses = new ValueUses(commands);
        return [.. habits.Take(most).Select(habit => ProposalWriter.Write(habit, uses, describer))];
    }

    private static string? Prepare(string line)
    {
        var isGarbled = SecretMarks.AreIn(line) || line.Any(character => character is '\uFFFD' or '\e' or '\0');
        return line.Length > LongestLine || isGarbled ? null : SecretMarks.Put(line.Trim());
    }

    private bool IsWorthLearning(TypedCommand command)
    {
        var programs = command.Words.Where(word => word.Role == WordRole.Program);
        return programs.Any(program => !Trivial.Contains(program.Text)) && !known.Covers(command);
    }
}
