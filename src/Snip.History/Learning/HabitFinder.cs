using System.Text.RegularExpressions;

namespace Snip.History.Learning;

/// <summary>
/// Finds what someone keeps retyping: makes candidates for each shape of command, then picks among them.
/// </summary>
internal static partial class HabitFinder
{
    private const int MostPlaceholders = 3;
    private const int LeastFixedLength = 11;
    private const int LeastRuns = 2;

    /// <summary>Two different commands that ran once each make a habit only if they share this much.</summary>
    private const int LeastFixedLengthOfPair = 30;

    // These bound the work for one shape, so that the time grows with the history's length and not with its square.
    private const int MostCommandsPaired = 60;
    private const int PartnersPerCommand = 6;

    /// <summary>The habits that save most, each chosen for what it adds to those before it.</summary>
    public static IEnumerable<Habit> BestFirst(IEnumerable<PastCommand> commands)
    {
        var byShape = commands.GroupBy(command => command.Shape).ToDictionary(shape => shape.Key, Candidates);
        var saved = new Dictionary<PastCommand, int>();
        var waiting = new PriorityQueue<Habit, double>(
            byShape.Values.SelectMany(habits => habits).Select(habit => (habit, habit.Worth(saved))),
            Comparer<double>.Create((left, right) => right.CompareTo(left))
        );

        var chosen = new List<Habit>();
        while (waiting.TryDequeue(out var habit, out var formerWorth) && formerWorth > 0)
        {
            // Each choice can only lower the others' worth, so it is enough to check the one in front.
            var worth = habit.Worth(saved);
            if (worth < formerWorth)
            {
                waiting.Enqueue(habit, worth);
                continue;
            }

            var sameShape = byShape[habit.Pattern.Example.Shape];
            if (sameShape.Exists(habit.IsOrdinaryCaseOf) || chosen.Exists(habit.SaysNearlyTheSame))
            {
                continue;
            }

            chosen.Add(habit);
            foreach (var command in habit.Commands)
            {
                saved[command] = Math.Max(saved.GetValueOrDefault(command), habit.KeysSaved);
            }

            yield return habit;
        }
    }

    private static List<Habit> Candidates(IEnumerable<PastCommand> ofOneShape)
    {
        var commands = ofOneShape.OrderByDescending(command => command.LastRun).ToList();
        if (commands is [{ Runs: < LeastRuns }])
        {
            return [];
        }

        // A habit's own pattern is the narrowest for its commands, so several guesses may lead to the same one.
        var habits = Guesses(commands)
            .Where(IsUseful)
            .DistinctBy(pattern => pattern.Key)
            .Select(pattern => new Habit(commands.FindAll(command => pattern.ValuesIn(command) is not null)))
            .DistinctBy(habit => habit.Pattern.Key);
        return [.. habits.Where(habit => IsUseful(habit.Pattern) && HasEvidence(habit))];
    }

    // Each likely command as it is, and joined with those that ran near it in time.
    private static IEnumerable<Pattern> Guesses(List<PastCommand> commands)
    {
        var likeliest = commands
            .OrderByDescending(command => command.Worth)
            .Take(MostCommandsPaired)
            .OrderByDescending(command => command.LastRun)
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
        pattern.SlotCount <= MostPlaceholders
        && pattern.FixedLength >= LeastFixedLength
        && !Hash().IsMatch(pattern.Key);

    private static bool HasEvidence(Habit habit)
    {
        var isChancePair = habit.Commands.Count == 2 && habit.Runs == 2;
        return habit.Runs >= LeastRuns && (!isChancePair || habit.Pattern.FixedLength >= LeastFixedLengthOfPair);
    }

    /// <summary>A commit's or container's full id. A command that always had the same one was a single job.</summary>
    [GeneratedRegex("[0-9a-f]{40}")]
    private static partial Regex Hash();
}
