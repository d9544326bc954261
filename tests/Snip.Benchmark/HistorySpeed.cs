using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>The picker beside a generated history that grows by a line between calls.</summary>
internal sealed class HistorySpeed(Workbench bench, List<Snippet> corpus, string released)
{
    private const int Lines = 100_000;
    private const int Runs = 21;
    private const string HistoryMark = "×";

    private readonly List<Snippet> saved = [.. corpus.Take(20)];

    public void Report()
    {
        var lines = Generate(corpus, Lines);
        var large = WithHistory(lines);
        var small = WithHistory(Generate(corpus, Lines / 10));
        var without = bench.Library(saved);

        // With only short words such as "the", the library's matches would fill the screen and hide the history's.
        var sampled = lines.Where((_, index) => index % 1000 == 0).Select(QueryFor);
        var queries = sampled.Where(query => query.Length > "the and".Length).ToList();
        Console.WriteLine($"{Lines:N0} lines of history, {lines.Distinct().Count():N0} of them distinct\n");
        Console.WriteLine(Speed.Header);
        Speed.Medians(
            new Measure("Reading the history for the first time", "Ten times that of 10,000 lines"),
            null,
            3,
            _ => FirstLook(large),
            _ => 10 * FirstLook(small)
        );
        var withPages = WithHistory(WithRealPrograms(lines));
        Speed.Medians(
            new Measure("The same with real programs, and their man pages", "The release"),
            1.5,
            5,
            _ => FirstSearch(bench.Snip, withPages),
            _ => FirstSearch(released, withPages)
        );
        Speed.Medians(
            new Measure("`snip learn`", "Ten times that of 10,000 lines"),
            null,
            3,
            _ => Learn(large),
            _ => 10 * Learn(small)
        );
        Speed.Medians(
            new Measure("The library's first row", "snip without history"),
            1.1,
            3 * Runs,
            run => FirstRow(Grown(large, run)),
            _ => FirstRow(without)
        );
        Speed.Medians(
            new Measure("History rows for two words", "`fzf --filter`"),
            0.5,
            Runs,
            run => HistoryRows(Grown(large, run), queries[run]),
            run => new Speed(bench, corpus).ToExit([bench.Fzf, "--filter", queries[run]], large)
        );
        foreach (var hasLiveIndex in new[] { true, false })
        {
            var library = bench.Library(saved);
            var atuin = new AtuinDatabase(library.Home, lines, hasLiveIndex);
            FirstLook(library);
            Speed.Medians(
                new Measure($"The same from atuin's {(hasLiveIndex ? "current" : "older")} database", "From a file"),
                2,
                Runs,
                run =>
                {
                    atuin.Add([$"echo added in run {run}"]);
                    return HistoryRows(library, queries[run]);
                },
                run => HistoryRows(Grown(large, run), queries[run])
            );
        }

        new Speed(bench, corpus).Typing(large with { Count = Lines }, queries);
        Speed.Medians(
            new Measure("The library's first row, with no history cache yet", "snip without history"),
            1.1,
            Runs,
            _ => FirstRowUncached(large),
            _ => FirstRow(without)
        );
    }

    private static string HistoryFile(Library library) => Path.Combine(library.Home, ".bash_history");

    private static string QueryFor(string line) => string.Join(' ', line.Split(' ').Take(2));

    private static List<string> WithRealPrograms(List<string> lines)
    {
        const int Programs = 200;
        var names = Directory.GetFiles("/usr/bin").Select(Path.GetFileName).Order().ToArray();
        new Random(5).Shuffle(names);
        return lines.ConvertAll(line => $"{names[line.Sum(letter => letter) % Programs]} -v {line.Split(' ', 2)[1]}");
    }

    private static Library Grown(Library library, int run)
    {
        File.AppendAllText(HistoryFile(library), $"echo added in run {run}\n");
        return library;
    }

    private static void RemoveCache(Library library)
    {
        var folder = Path.Combine(library.Home, ".cache/snip/history");
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // A quarter of the lines repeat an earlier one.
    public static List<string> Generate(List<Snippet> corpus, int count)
    {
        var random = new Random(13);
        var words = corpus
            .SelectMany(snippet => snippet.Description.Split(' '))
            .Where(word => word.Length > 2 && word.All(char.IsAsciiLetterLower))
            .ToList();
        string Word() => words[random.Next(words.Count)];
        var lines = new List<string>();
        while (lines.Count < count)
        {
            var repeats = lines.Count > 0 && random.Next(4) == 0;
            lines.Add(
                repeats
                    ? lines[random.Next(lines.Count)]
                    : $"{Word()} {Word()} --{Word()} {Word()}/{Word()}-{random.Next(10_000)}"
            );
        }

        return lines;
    }

    private Library WithHistory(List<string> lines)
    {
        var library = bench.Library(saved);
        File.WriteAllLines(HistoryFile(library), lines);
        File.Delete(library.Lines);
        File.CreateSymbolicLink(library.Lines, HistoryFile(library));
        return library;
    }

    private double FirstLook(Library library)
    {
        RemoveCache(library);
        return new Speed(bench, corpus).ToExit([bench.Snip, "list", "--history", "--limit", "1"], library);
    }

    private double FirstSearch(string snip, Library library)
    {
        Directory.CreateDirectory(Path.Combine(library.Home, ".cache")).Delete(recursive: true);
        return new Speed(bench, corpus).ToExit([snip, "list", "--history", "--limit", "1", "extract"], library);
    }

    private double Learn(Library library) => new Speed(bench, corpus).ToExit([bench.Snip, "learn", "--json"], library);

    private double FirstRow(Library library)
    {
        using var terminal = new PseudoTerminal([bench.Snip, "find"], library.Variables, input: null);
        return terminal.Until(saved[0].Description[..Math.Min(20, saved[0].Description.Length)]);
    }

    private double FirstRowUncached(Library library)
    {
        RemoveCache(library);
        var time = FirstRow(library);

        // This waits for the indexing that the picker may have started, which would slow the next run.
        bench.Output([bench.Snip, "index-history", HistoryFile(library)], library);
        return time;
    }

    private double HistoryRows(Library library, string query)
    {
        using var terminal = new PseudoTerminal([bench.Snip, "find", query], library.Variables, input: null);
        return terminal.Until(HistoryMark);
    }
}
