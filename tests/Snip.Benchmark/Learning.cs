using System.Text.Json;
using Snip.Core.Templates;
using Snip.History;
using Snip.History.Proposals;

namespace Snip.Benchmark;

/// <summary>
/// How much typing `snip learn` saves: it learns from the first four fifths of each history, and is tried on the rest.
/// Only sums are printed, since a history is someone's own.
/// </summary>
internal sealed class Learning(Workbench bench, string folder)
{
    private const int Proposals = 30;
    private const int RecallKeys = 8;
    private const int LeastCommandsTried = 20;

    public void Report()
    {
        Console.WriteLine(
            "| Histories | Count | Keys saved, to the baseline | Mean ratio | Median ratio | Telling names |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
        foreach (var group in files.GroupBy(file => Path.GetFileName(Path.GetDirectoryName(file))))
        {
            var trials = group.Select(Try).OfType<Trial>().ToList();
            if (trials.Count > 0)
            {
                Print(group.Key!, trials);
            }
        }

        Console.WriteLine("\nThe targets are 1.5 times the baseline, and 70% of telling names.");
    }

    private static void Print(string name, List<Trial> trials)
    {
        var ratios = trials.Select(trial => trial.Saved / trial.Baseline).Order().ToList();
        var overall = trials.Sum(trial => trial.Saved) / trials.Sum(trial => trial.Baseline);
        var names = trials.SelectMany(trial => trial.Names).ToList();
        var telling = 100.0 * names.Count(placeholder => !PlaceholderNamer.IsLastResort(placeholder)) / names.Count;
        var median = (ratios[(ratios.Count - 1) / 2] + ratios[ratios.Count / 2]) / 2;
        Console.WriteLine(
            $"| {name} | {trials.Count} | {overall:F2} | {ratios.Average():F2} | {median:F2} | {telling:F0}% |"
        );
    }

    private static bool Counts(string command) =>
        command.Length is >= 20 and <= 300 && command.Split(' ')[0] is not ("cd" or "ls");

    /// <summary>The keys that the best fitting template saves on each command, as a mean.</summary>
    private static double Saved(List<Template> templates, List<string> commands)
    {
        var savers = templates.ConvertAll(template =>
            (
                Words: new WildcardCommand(template.Source),
                Keys: template.Parts.OfType<TextPart>().Sum(part => part.Text.Length) - RecallKeys
            )
        );
        return commands
            .Select(command => new TypedCommand(command))
            .Average(command =>
                savers.Where(saver => saver.Words.Covers(command)).Select(saver => saver.Keys).Append(0).Max()
            );
    }

    /// <summary>Null where too few later commands count, or the baseline saves nothing and so gives no ratio.</summary>
    private Trial? Try(string file)
    {
        var commands = HistoryReader.ReadCommands(HistorySources.At([file]), ShellSession.Empty);
        var earlier = commands.Take(commands.Count * 4 / 5).ToList();
        var later = commands.Skip(earlier.Count).Where(Counts).ToList();
        if (later.Count < LeastCommandsTried)
        {
            return null;
        }

        var frequent = earlier
            .Where(Counts)
            .CountBy(line => line)
            .OrderByDescending(line => line.Value)
            .Take(Proposals);
        var baseline = Saved([.. frequent.Select(line => Template.Parse(TemplateWriter.Literal(line.Key)))], later);
        var learned = Learn(earlier);
        return baseline > 0
            ? new Trial(Saved(learned, later), baseline, [.. learned.SelectMany(one => one.Names)])
            : null;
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

    private sealed record Trial(double Saved, double Baseline, List<string> Names);
}
