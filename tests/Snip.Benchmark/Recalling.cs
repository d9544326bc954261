using System.Text.RegularExpressions;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.History;

namespace Snip.Benchmark;

/// <summary>
/// Whether the picker's top row is the one that was meant, on real histories. It asks the picker's source of rows, in
/// this process. Only shares are printed, since a history is someone's own.
/// </summary>
internal sealed partial class Recalling(Workbench bench, List<Snippet> corpus, string folder)
{
    /// <summary>For each folder of histories, and shared evenly among its files.</summary>
    private const int Trials = 1500;

    /// <summary>Nobody looks for a shorter command.</summary>
    private const int ShortestWanted = 12;

    private static readonly (string Name, Func<string, Random, string> Make)[] QueryKinds =
    [
        ("Its first 4 to 10 characters", (command, random) => command[..random.Next(4, 11)].Trim()),
        ("One word", (command, random) => OneOf(WordsOf(command), random)),
        ("Two prefixes", TwoPrefixes),
    ];

    private readonly Random random = new(11);

    public void Report()
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
        var groups = files.ToLookup(file => Path.GetFileName(Path.GetDirectoryName(file)), Read);
        Console.WriteLine("| Histories | Trials | The top row has the word | Target |\n|---|--:|--:|--:|");
        foreach (var group in groups)
        {
            var hits = group.SelectMany(history => TopRowHasWord(history, TrialsForEach(group))).ToList();
            Console.WriteLine($"| {group.Key} | {hits.Count} | {Share(hits)} | 97% |");
        }

        Console.WriteLine(
            "\n| Histories | A command that ran before, by | Trials | snip | fzf |\n|---|---|--:|--:|--:|"
        );
        foreach (var group in groups)
        {
            var outcomes = group.SelectMany(history => Replay(history, TrialsForEach(group)));
            foreach (var kind in outcomes.GroupBy(outcome => outcome.Kind))
            {
                var snip = Share([.. kind.Select(outcome => outcome.SnipIsRight)]);
                var fzf = Share([.. kind.Select(outcome => outcome.FzfIsRight)]);
                Console.WriteLine($"| {group.Key} | {kind.Key} | {kind.Count()} | {snip} | {fzf} |");
            }
        }

        Console.WriteLine("\nThe target is to be right more often than `fzf --scheme=history` in each row.");
    }

    private static List<string> Read(string file) =>
        [
            .. HistoryReader
                .ReadCommands(HistorySources.At([file]), ShellSession.Empty)
                .Select(command => command.Trim())
                .Where(command => !command.Contains('\n')),
        ];

    private static int TrialsForEach(IEnumerable<List<string>> histories) => Math.Max(1, Trials / histories.Count());

    private static string Share(List<bool> hits) => $"{100.0 * hits.Count(hit => hit) / hits.Count:F1}%";

    private static string OneOf(List<string> words, Random random) => words[random.Next(words.Count)];

    private static List<string> WordsOf(string text) =>
        [.. Word().Matches(text.ToLowerInvariant()).Select(word => word.Value).Distinct()];

    private static string TwoPrefixes(string command, Random random)
    {
        var words = WordsOf(command);
        var first = random.Next(words.Count - 1);
        return $"{words[first][..3]} {OneOf(words[(first + 1)..], random)[..3]}";
    }

    private static HistoryCatalog Open(Library home, List<string> commands)
    {
        // fish's format, since no line of it is joined to the next.
        var file = Path.Combine(home.Home, "history");
        File.WriteAllLines(file, commands.Select(command => $"- cmd: {command.Replace(@"\", @"\\")}"));
        var paths = new AppPaths(home.Home, Library: "", ConfigFile: "", State: home.Home, Cache: home.Home, null);
        return new HistoryOpener(paths, new ShellSession(file, []), new HiddenCommands(paths, [])).Open();
    }

    [GeneratedRegex("[a-z][a-z0-9]{2,}")]
    private static partial Regex Word();

    /// <summary>For words of the history's rows, beside the starter set and 200 snippets of the corpus.</summary>
    private IEnumerable<bool> TopRowHasWord(List<string> commands, int trials)
    {
        var history = Open(bench.Library([]), commands);
        var rows = history.Search(new Query("")).Select(row => WordsOf(row.Snippet.Command)).ToList();
        rows.RemoveAll(words => words.Count == 0);

        var library = new Catalog("main", [.. StarterSet.Read().Snippets, .. Corpus.Sample(corpus, 200, seed: 6)]);
        var loader = new HistoryLoader(() => [history], () => { });
        loader.Start();
        SpinWait.SpinUntil(() => loader.Latest is not null);
        var source = new LibraryWithHistory(library, loader);
        for (var trial = 0; trial < trials && rows.Count > 0; trial++)
        {
            var word = OneOf(rows[random.Next(rows.Count)], random);
            var top = source.Search(new Query(word)).Take(1).SingleOrDefault()?.Snippet ?? new Snippet("");
            string[] texts = [top.Name, top.Description, top.Command, .. top.Tags];
            yield return texts.Any(text => text.Contains(word, StringComparison.OrdinalIgnoreCase));
        }
    }

    /// <summary>Looks for commands that ran before, in the history as it was then.</summary>
    private IEnumerable<Outcome> Replay(List<string> commands, int trials)
    {
        // The command just before is left out, since the shell's Up key serves for that.
        var seen = new HashSet<string>();
        var moments = Enumerable
            .Range(0, commands.Count)
            .Where(at => !seen.Add(commands[at]) && commands[at] != commands[at - 1])
            .Where(at => commands[at].Length >= ShortestWanted && WordsOf(commands[at]).Count >= 2)
            .ToArray();
        random.Shuffle(moments);

        var home = bench.Library([]);
        foreach (var at in moments.Take(trials).Order())
        {
            var history = Open(home, commands[..at]);

            // fzf's Ctrl-R gets each command once, the newest first.
            File.WriteAllLines(home.Lines, commands.Take(at).Reverse().Distinct());
            foreach (var (kind, make) in QueryKinds)
            {
                var query = make(commands[at], random);
                var bySnip = history.Search(new Query(query)).Take(1).SingleOrDefault()?.Snippet.Command;
                var byFzf = bench.Output([bench.Fzf, "--scheme=history", $"--filter={query}"], home).Split('\n')[0];
                yield return new Outcome(kind, bySnip == commands[at], byFzf == commands[at]);
            }
        }
    }

    private sealed record Outcome(string Kind, bool SnipIsRight, bool FzfIsRight);
}
