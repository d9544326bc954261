using System.Text.Json;
using Snip.Core.Templates;
using Snip.History;
using Snip.History.Proposals;

namespace Snip.Benchmark;

/// <summary>
/// Whether `snip learn` proposes the hard habits of a history, leaves out the trivial, and still saves typing.
/// Only sums are printed, since a history is someone's own.
/// </summary>
internal sealed class Learning(Workbench bench, string folder)
{
    private const int Proposals = 30;
    private const int RecallKeys = 8;
    private const int MostHabitsCounted = 20;

    public void Report()
    {
        Console.WriteLine(
            "| Histories | Count | Hard habits | Covered (target 70%) | Proposals | Trivial (target 10%) "
                + "| Keys saved, to the frequent lines (target over 1) | To the frequent long lines | Telling names |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
        var all = new List<Trial>();
        foreach (var group in files.GroupBy(file => Path.GetFileName(Path.GetDirectoryName(file))))
        {
            var trials = group.Select(Try).ToList();
            Print(group.Key!, trials);
            all.AddRange(trials);
        }

        Print("All", all);
    }

    private static void Print(string name, List<Trial> trials)
    {
        var habits = trials.Sum(trial => trial.Habits);
        var covered = 100.0 * trials.Sum(trial => trial.Covered) / habits;
        var proposals = trials.SelectMany(trial => trial.Proposals).ToList();
        var trivial = 100.0 * proposals.Count(IsTrivial) / proposals.Count;
        var saved = (double)trials.Sum(trial => trial.Saved) / trials.Sum(trial => trial.SavedByFrequent);
        var savedToLong = (double)trials.Sum(trial => trial.Saved) / trials.Sum(trial => trial.SavedByLong);
        var names = proposals.SelectMany(proposal => proposal.Names).ToList();
        var telling = 100.0 * names.Count(placeholder => !PlaceholderNamer.IsLastResort(placeholder)) / names.Count;
        Console.WriteLine(
            $"| {name} | {trials.Count} | {habits} | {covered:F0}% | {proposals.Count} | {trivial:F0}% | {saved:F2} "
                + $"| {savedToLong:F2} | {telling:F0}% |"
        );
    }

    private static IEnumerable<string> FixedTexts(Template template) =>
        template.Parts.OfType<TextPart>().Select(part => part.Text);

    private static int FixedLength(Template template) => FixedTexts(template).Sum(text => text.Length);

    private static bool IsTrivial(Template template) =>
        HardHabits.Flags(string.Join('x', FixedTexts(template))).Count <= 1 && FixedLength(template) < 30;

    private static bool IsLong(string command) => command.Length >= HardHabits.LongLine;

    private static bool IsWorthSaving(string command) =>
        command.Length >= 20 && command.Split(' ')[0] is not ("cd" or "ls");

    private static IEnumerable<Template> MostFrequent(IEnumerable<string> commands) =>
        commands
            .CountBy(line => line)
            .OrderByDescending(line => line.Value)
            .Take(Proposals)
            .Select(line => Template.Parse(TemplateWriter.Literal(line.Key)));

    /// <summary>The keys that the best fitting template saves on each command, added up.</summary>
    private static int Saved(IEnumerable<Template> templates, List<string> commands)
    {
        var savers = templates
            .Select(template => (Words: new WildcardCommand(template.Source), Keys: FixedLength(template) - RecallKeys))
            .ToList();
        return commands
            .Select(command => new TypedCommand(command))
            .Sum(command =>
                savers.Where(saver => saver.Words.Covers(command)).Select(saver => saver.Keys).Append(0).Max()
            );
    }

    private Trial Try(string file)
    {
        List<string> commands = [.. HistoryReader.ReadCommands(HistorySources.At([file]), ShellSession.Empty)];
        var proposals = Learn(commands);
        var habits = HardHabits.In(commands);
        var wildcards = proposals.ConvertAll(proposal => new WildcardCommand(proposal.Source));
        var covered = habits.Count(lines =>
            lines
                .Select(line => new TypedCommand(line))
                .Any(line => wildcards.Exists(wildcard => wildcard.Covers(line)))
        );

        // For the typing that is saved, it learns from the first four fifths and is tried on the rest.
        var earlier = commands[..(commands.Count * 4 / 5)];
        var later = commands[earlier.Count..].FindAll(IsLong);
        return new Trial(
            proposals,
            Math.Min(habits.Count, MostHabitsCounted),
            Math.Min(covered, MostHabitsCounted),
            Saved(Learn(earlier), later),
            Saved(MostFrequent(earlier.Where(IsWorthSaving)), later),
            Saved(MostFrequent(earlier.Where(IsLong)), later)
        );
    }

    private List<Template> Learn(List<string> commands)
    {
        // fish's format, since it keeps a command of several lines in one.
        var file = Path.Combine(bench.Library([]).Home, "history");
        var escaped = commands.Select(command => command.Replace(@"\", @"\\").Replace("\n", @"\n"));
        File.WriteAllLines(file, escaped.Select(command => $"- cmd: {command}"));
        using var json = JsonDocument.Parse(
            bench.Output([bench.Snip, "learn", file, "--json", "--limit", $"{Proposals}"])
        );
        return
        [
            .. json.RootElement.EnumerateArray().Select(one => Template.Parse(one.GetProperty("command").GetString()!)),
        ];
    }

    private sealed record Trial(
        List<Template> Proposals,
        int Habits,
        int Covered,
        int Saved,
        int SavedByFrequent,
        int SavedByLong
    );
}
