using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.History.Manuals;

namespace Snip.Benchmark;

/// <summary>How often a command without a description is found by three words of the one that it had.</summary>
internal sealed partial class Meaning(Workbench bench, List<Snippet> corpus, string released)
{
    private const int Size = 500;
    private const int Within = 5;

    public void Report()
    {
        var manual = new ManPages(PageFiles.UsualFolders());
        var withPages = corpus
            .Where(snippet => manual.Find(snippet.Command.Split(' ')[0]) is not null)
            .Select(snippet => snippet with { Command = AsTyped(snippet.Command) });
        var sample = Corpus.Sample(withPages.DistinctBy(snippet => snippet.Command), Size, seed: 8);
        var trials = Queries.FromDescriptions(sample, (_, words) => words);
        if (trials.Count == 0)
        {
            Console.WriteLine("Finding by meaning needs a corpus whose programs have man pages here.");
            return;
        }

        Console.WriteLine($"| {sample.Count} bare commands, as | Trials | In the top five | The release | Target |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        var bare = sample.ConvertAll(snippet => new Snippet(snippet.Command));
        Row("Snippets", trials, () => bench.Library(bare), [], "+20");
        Row("History", trials, () => WithHistory(sample), ["--history"], "+15");
    }

    // tldr writes `{{[-x|--extract]}} {{a.tar}}` for what people type as `-x a.tar`.
    private static string AsTyped(string example) => TldrMarks().Replace(example, "${kept}");

    [GeneratedRegex(@"\{\{\[(?<kept>[^|]*)\|.*?\]\}\}|\{\{(?<kept>.*?)\}\}")]
    private static partial Regex TldrMarks();

    private Library WithHistory(List<Snippet> snippets)
    {
        var library = bench.Library([]);
        var lines = snippets.Select(snippet => snippet.Command);
        File.WriteAllLines(Path.Combine(library.Home, ".bash_history"), lines);
        return library;
    }

    private void Row(string kind, List<Trial> trials, Func<Library> prepare, string[] options, string target)
    {
        string Share(string snip)
        {
            var library = prepare();
            var found = trials.Count(trial =>
                bench
                    .Output([snip, "list", .. options, "--limit", $"{Within}", "--", trial.Query], library)
                    .Split('\n', '\t')
                    .Contains(trial.Wanted)
            );
            return $"{100.0 * found / trials.Count:F1}%";
        }

        Console.WriteLine($"| {kind} | {trials.Count} | {Share(bench.Snip)} | {Share(released)} | {target} |");
    }
}
