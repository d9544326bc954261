using System.Text.RegularExpressions;
using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>
/// Finds what someone keeps needing: makes candidates for each shape of command, then picks among them.
/// </summary>
internal static partial class HabitFinder
{
    private const int MostPlaceholders = 4;

    // These bound the work for one shape, so that the time grows with the history's length and not with its square.
    private const int MostCommandsPaired = 60;
    private const int PartnersPerCommand = 6;

    /// <summary>No two of them say nearly the same.</summary>
    public static IEnumerable<Habit> BestFirst(IEnumerable<PastCommand> commands, Timeline timeline)
    {
        var byShape = commands
            .GroupBy(command => command.Shape)
            .ToDictionary(shape => shape.Key, shape => Candidates(shape, timeline));
        var chosen = new List<Habit>();
        foreach (var habit in byShape.Values.SelectMany(habits => habits).OrderByDescending(habit => habit.Worth))
        {
            var sameShape = byShape[habit.Pattern.Example.Shape];
            if (
                !Difficulty.IsTrivial(habit.Pattern)
                && !sameShape.Exists(habit.IsOrdinaryCaseOf)
                && !chosen.Exists(habit.AddsLittleTo)
            )
            {
                chosen.Add(habit);
                yield return habit;
            }
        }
    }

    private static List<Habit> Candidates(IEnumerable<PastCommand> ofOneShape, Timeline timeline)
    {
        var commands = ofOneShape.OrderByDescending(command => command.Runs[^1]).ToList();
        if (commands is [{ Runs.Count: 1 }])
        {
            return [];
        }

        // A habit's own pattern is the narrowest for its commands, so several guesses may lead to the same one.
        var habits = Guesses(commands)
            .Where(IsUseful)
            .DistinctBy(pattern => pattern.Key)
            .Select(pattern => new Habit(commands.FindAll(command => pattern.ValuesIn(command) is not null), timeline))
            .DistinctBy(habit => habit.Pattern.Key);
        return [.. habits.Where(habit => IsUseful(habit.Pattern) && habit.HasEvidence)];
    }

    // Each likely command as it is, and joined with those that ran near it in time.
    private static IEnumerable<Pattern> Guesses(List<PastCommand> commands)
    {
        var likeliest = commands
            .OrderByDescending(command => command.Runs.Count)
            .Take(MostCommandsPaired)
            .OrderByDescending(command => command.Runs[^1])
            .ToList();
        foreach (var (index, command) in likeliest.Index())
        {
            yield return Pattern.Of([command]);
            foreach (var partner in likeliest.Skip(index + 1).Take(PartnersPerCommand))
            {
                yield return Pattern.Of([command, partner]);
                yield return Pattern.Of([command, partner], wholeWords: true);
            }
        }

        yield return Pattern.Of(commands);
    }

    private static bool IsUseful(Pattern pattern) =>
        pattern.Slots.Count <= MostPlaceholders && !pattern.Slots.Any(HoldsSubcommands) && !Hash().IsMatch(pattern.Key);

    // As the last word does in `service cron start` and `service cron stop`.
    private static bool HoldsSubcommands(VaryingPart slot) =>
        slot is { Prefix: "", Suffix: "" }
        && slot.Values.Distinct().Count(Subcommands.IsVerb) * 2 > slot.Values.Distinct().Count();

    /// <summary>A commit's or container's full id. A command that always had the same one was a single job.</summary>
    [GeneratedRegex("[0-9a-f]{40}")]
    private static partial Regex Hash();
}
