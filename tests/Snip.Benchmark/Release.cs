using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>Today's program beside the newest release, each with a library of its own.</summary>
internal sealed class Release(Workbench bench, List<Snippet> corpus, string released)
{
    private const int WriteRuns = 7;
    private const int StartRuns = 301;

    // Nothing may take longer than it did.
    private const double Target = 1;

    private readonly Speed speed = new(bench, corpus);

    public void Report()
    {
        Console.WriteLine(Speed.Header);
        foreach (var shell in (string[])["bash", "zsh", "fish"])
        {
            Compare($"`setup {shell}`", StartRuns, (snip, library, _) => Time(snip, library, "setup", shell));
        }

        Compare($"First row, {corpus.Count:N0} snippets", StartRuns, (snip, library, _) =>
            speed.FirstRow(snip, library)
        );
        Compare("`add`, then a search", WriteRuns, Add);
        Compare("`rm`, then a search", WriteRuns, Remove);
        Compare("`undo` of that `rm`, then a search", WriteRuns, Undo);
    }

    private void Compare(string measure, int runs, Func<string, Library, int, double> time)
    {
        var ours = Indexed(bench.Snip);
        var theirs = Indexed(released);
        Speed.Medians(
            new Measure(measure, bench.Output([released, "version"]).Trim()),
            Target,
            runs,
            run => time(bench.Snip, ours, run),
            run => time(released, theirs, run)
        );
    }

    private Library Indexed(string snip)
    {
        var library = bench.Library(corpus);
        Search(snip, library);
        return library;
    }

    private double Add(string snip, Library library, int run) =>
        Time(snip, library, "add", $"echo {run}", "--collection", "corpus") + Search(snip, library);

    private double Remove(string snip, Library library, int run) =>
        Time(snip, library, "rm", $"{corpus[corpus.Count * run / (WriteRuns + 1)].Id}") + Search(snip, library);

    private double Undo(string snip, Library library, int run)
    {
        Remove(snip, library, run);
        return Time(snip, library, "undo") + Search(snip, library);
    }

    private double Search(string snip, Library library) =>
        Time(snip, library, ["list", "--limit", "10", .. corpus[0].Description.Split(' ').Take(3)]);

    private double Time(string snip, Library library, params string[] arguments) =>
        speed.ToExit([snip, .. arguments], library);
}
