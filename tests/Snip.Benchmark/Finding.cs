using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>How often the wanted snippet comes first, or among the first five, in libraries of 1,000.</summary>
internal sealed class Finding(Workbench bench, List<Snippet> corpus)
{
    private const int Size = 1000;

    public void Report()
    {
        Console.WriteLine("| Query | Trials | Among the first | snip | fzf | Target |\n|---|--:|--:|--:|--:|--:|");
        var library = Corpus.Sample(corpus, Size, seed: 3);
        Row("Three words, one with a typo", library, Queries.FromDescriptions(library, Queries.WithTypo), 1, 95);
        Row("Three prefixes", library, Queries.FromDescriptions(library, Queries.AsPrefixes), 1, 93);
        Row(
            "Three words without vowels",
            library,
            Queries.FromDescriptions(library, (_, words) => Queries.WithoutVowels(words)),
            1,
            95
        );
        InOtherWords("Four other words, model-labelled", Queries.InOtherWords(corpus, "held-out"));
        InOtherWords("Four words of the corpus's second description", Queries.FromSecondDescriptions(corpus));
    }

    private void InOtherWords(string kind, List<Trial> trials)
    {
        var wanted = trials.Select(trial => trial.Wanted).ToHashSet();
        var targets = corpus.Where(snippet => wanted.Contains(snippet.Command));
        Row(
            kind,
            Corpus.Sample(
                targets.Concat(Corpus.Sample(corpus, Size, seed: 4)).DistinctBy(snippet => snippet.Command).Take(Size),
                Size,
                seed: 5
            ),
            trials,
            5,
            70
        );
    }

    private void Row(string kind, List<Snippet> snippets, List<Trial> trials, int within, int target)
    {
        if (trials.Count == 0)
        {
            Console.WriteLine($"| {kind} | none for this corpus | | | | |");
            return;
        }

        var library = bench.Library(snippets);
        bool Found(Trial trial, string printed) =>
            printed.Split('\n').Take(within).Any(line => line.Split('\t').Contains(trial.Wanted));
        string Share(Func<Trial, string> printed) =>
            $"{100.0 * trials.Count(trial => Found(trial, printed(trial))) / trials.Count:F1}%";
        var snip = Share(trial =>
            bench.Output([bench.Snip, "list", "--limit", $"{within}", "--", trial.Query], library)
        );
        var fzf = Share(trial => bench.Output([bench.Fzf, "--filter", trial.Query], library));
        Console.WriteLine($"| {kind} | {trials.Count} | {within} | {snip} | {fzf} | {target}% |");
    }
}
