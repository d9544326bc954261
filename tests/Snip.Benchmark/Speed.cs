using System.Diagnostics;
using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <param name="Peer">What it is compared with.</param>
internal sealed record Measure(string Name, string Peer);

/// <summary>Each figure is measured in turns with its peer's, so that the machine's moods cancel out.</summary>
internal sealed class Speed(Workbench bench, List<Snippet> corpus)
{
    public const string Header =
        "| Measure | snip | Compared with | That takes | Ratio | Target |\n|---|--:|---|--:|--:|--:|";

    private const int Runs = 41;

    public void Report()
    {
        var small = bench.Library([.. corpus.Take(1000)]);
        var whole = bench.Library(corpus);
        var huge = bench.Library(Corpus.Tenfold(corpus));
        var words = Queries
            .FromDescriptions(Corpus.Sample(corpus, 200, seed: 1), (_, three) => three)
            .ConvertAll(trial => trial.Query);
        Console.WriteLine(Header);
        Medians(
            new Measure("`snip setup bash`", "`fzf --version`"),
            1.25,
            10 * Runs,
            _ => ToExit([bench.Snip, "setup", "bash"], small),
            _ => ToExit([bench.Fzf, "--version"], small)
        );
        foreach (var shell in (string[])["pwsh", "nu"])
        {
            Medians(
                new Measure($"`snip setup {shell}`", "`snip setup bash`"),
                1,
                10 * Runs,
                _ => ToExit([bench.Snip, "setup", shell], small),
                _ => ToExit([bench.Snip, "setup", "bash"], small)
            );
        }

        Medians(
            new Measure("First row, 1,000 snippets", "fzf"),
            1,
            Runs,
            _ => FirstRow(bench.Snip, small),
            _ => FirstRow(bench.Fzf, small)
        );
        Medians(
            new Measure($"First row, {whole.Count:N0} snippets", "fzf"),
            0.5,
            Runs,
            _ => FirstRow(bench.Snip, whole),
            _ => FirstRow(bench.Fzf, whole)
        );
        Medians(
            new Measure($"First row, {huge.Count:N0} snippets", "snip with 1,000"),
            1.5,
            Runs,
            _ => FirstRow(bench.Snip, huge),
            _ => FirstRow(bench.Snip, small)
        );
        Medians(
            new Measure($"`snip list` with three words, {huge.Count:N0} snippets", "`fzf --filter`"),
            0.25,
            Runs,
            run => ToExit([bench.Snip, "list", "--limit", "10", .. words[run].Split(' ')], huge),
            run => ToExit([bench.Fzf, "--filter", words[run]], huge)
        );
        Typing(whole, words);

        var beside = bench.Library(corpus);
        var alone = bench.Library([]);
        Medians(
            new Measure($"`add`, then the first row, with {whole.Count:N0} in another file", "snip without that file"),
            1.5,
            Runs,
            run => AddAndFind(beside, run),
            run => AddAndFind(alone, run)
        );
        Medians(
            new Measure($"Building the index of {huge.Count:N0}", $"Ten times that of {whole.Count:N0}"),
            null,
            3,
            _ => Rebuild(huge),
            _ => 10 * Rebuild(whole)
        );
    }

    public static double Percentile(IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToList();
        return sorted[(int)(share * (sorted.Count - 1))];
    }

    private static void Row(Measure measure, double snip, double peer, double? target, string unit = "ms")
    {
        var verdict = target is null ? "linear" : $"{target}";
        if (Math.Round(snip / peer, 2) > target)
        {
            verdict += ", missed";
        }

        Console.Write($"| {measure.Name} | {snip:F1} {unit} | {measure.Peer} | {peer:F1} {unit} ");
        Console.WriteLine($"| {snip / peer:F2} | {verdict} |");
    }

    public static void Medians(
        Measure measure,
        double? target,
        int runs,
        Func<int, double> snip,
        Func<int, double> peer
    )
    {
        // The first pair only warms the caches.
        var pairs = Enumerable.Range(0, runs + 1).Select(run => (Snip: snip(run), Peer: peer(run))).ToList()[1..];
        Row(
            measure,
            Percentile(pairs.Select(pair => pair.Snip), 0.5),
            Percentile(pairs.Select(pair => pair.Peer), 0.5),
            target
        );
    }

    public double ToExit(string[] command, Library library)
    {
        var clock = Stopwatch.StartNew();
        bench.Output(command, library);
        return clock.Elapsed.TotalMilliseconds;
    }

    private PseudoTerminal Open(string program, Library library) =>
        new(
            program == bench.Fzf ? [program] : [program, "find"],
            library.Variables,
            program == bench.Fzf ? library.Lines : null
        );

    public double FirstRow(string program, Library library)
    {
        using var terminal = Open(program, library);
        return terminal.Until(corpus[0].Description[..Math.Min(20, corpus[0].Description.Length)]);
    }

    public void Typing(Library library, List<string> queries)
    {
        using PseudoTerminal snip = Open(bench.Snip, library),
            fzf = Open(bench.Fzf, library);
        snip.UntilQuiet(TimeSpan.FromSeconds(0.5));
        fzf.UntilQuiet(TimeSpan.FromSeconds(0.5));

        // Each letter alone, then whole queries, with Ctrl-U between.
        var keys = string.Join(
            '\x15',
            "abcdefghijklmnopqrstuvwxyz".Select(letter => $"{letter}").Concat(queries.Take(12))
        );
        var pairs = keys.Select(key => (Snip: snip.Press(key), Fzf: fzf.Press(key))).ToList();
        Row(
            new Measure($"A keystroke, {library.Count:N0} rows, 99th percentile", "fzf"),
            Percentile(pairs.Select(pair => pair.Snip), 0.99),
            Percentile(pairs.Select(pair => pair.Fzf), 0.99),
            1
        );
        Row(
            new Measure($"Peak memory after those {keys.Length} keys", "fzf"),
            snip.PeakMegabytes,
            fzf.PeakMegabytes,
            1,
            "MB"
        );
    }

    private double AddAndFind(Library library, int run)
    {
        var adding = ToExit([bench.Snip, "add", $"echo {run}", "-d", $"Added in run {run}"], library);
        using var terminal = Open(bench.Snip, library);
        return adding + terminal.Until("Added in run 0");
    }

    private double Rebuild(Library library)
    {
        Directory.Delete(Path.Combine(library.Home, ".cache"), recursive: true);
        return ToExit([bench.Snip, "list", "--limit", "1"], library);
    }
}
