using System.Diagnostics;
using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>Each figure is measured in turns with its peer's, so that the machine's moods cancel out.</summary>
internal sealed class Speed(Workbench bench, List<Snippet> corpus)
{
    private const int Runs = 41;

    public void Report()
    {
        var small = bench.Library([.. corpus.Take(1000)]);
        var whole = bench.Library(corpus);
        var huge = bench.Library(Corpus.Tenfold(corpus));
        var words = Queries
            .FromDescriptions(Corpus.Sample(corpus, 200, seed: 1), (_, three) => three)
            .ConvertAll(trial => trial.Query);
        Console.WriteLine("| Measure | snip | Peer | Ratio | Target |\n|---|--:|--:|--:|--:|");
        Medians(
            "`setup bash`, to `fzf --version`",
            1.25,
            10 * Runs,
            _ => ToExit([bench.Snip, "setup", "bash"], small),
            _ => ToExit([bench.Fzf, "--version"], small)
        );
        Medians(
            "First row of 1,000, to fzf",
            1,
            Runs,
            _ => FirstRow(bench.Snip, small),
            _ => FirstRow(bench.Fzf, small)
        );
        Medians(
            $"First row of {whole.Count:N0}, to fzf",
            0.5,
            Runs,
            _ => FirstRow(bench.Snip, whole),
            _ => FirstRow(bench.Fzf, whole)
        );
        Medians(
            $"First row of {huge.Count:N0}, to snip's of 1,000",
            1.5,
            Runs,
            _ => FirstRow(bench.Snip, huge),
            _ => FirstRow(bench.Snip, small)
        );
        Medians(
            $"`list --limit 10`, three words, {huge.Count:N0}, to `fzf --filter`",
            0.25,
            Runs,
            run => ToExit([bench.Snip, "list", "--limit", "10", .. words[run].Split(' ')], huge),
            run => ToExit([bench.Fzf, "--filter", words[run]], huge)
        );
        Typing(whole, words);

        var beside = bench.Library(corpus);
        var alone = bench.Library([]);
        Medians(
            $"`add`, then `find`, beside {whole.Count:N0}, to without",
            1.5,
            Runs,
            run => AddAndFind(beside, run),
            run => AddAndFind(alone, run)
        );
        Medians(
            $"Index rebuild of {huge.Count:N0}, to 10 × that of {whole.Count:N0}",
            null,
            3,
            _ => Rebuild(huge),
            _ => 10 * Rebuild(whole)
        );
    }

    private static double Percentile(IEnumerable<double> values, double share) =>
        values.Order().ToList() is var sorted ? sorted[(int)(share * (sorted.Count - 1))] : 0;

    private static void Row(string measure, double snip, double peer, double? target, string unit = "ms")
    {
        var verdict = target is null ? "linear" : $"{target}";
        if (snip / peer > target)
        {
            verdict += ", missed";
        }

        Console.WriteLine($"| {measure} | {snip:F1} {unit} | {peer:F1} {unit} | {snip / peer:F2} | {verdict} |");
    }

    public static void Medians(string measure, double? target, int runs, Func<int, double> snip, Func<int, double> peer)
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
            $"Key to redrawn list, {library.Count:N0}, 99th percentile, to fzf",
            Percentile(pairs.Select(pair => pair.Snip), 0.99),
            Percentile(pairs.Select(pair => pair.Fzf), 0.99),
            1
        );
        Row($"Peak memory after those {keys.Length} keys, to fzf", snip.PeakMegabytes, fzf.PeakMegabytes, 1, "MB");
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
