using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Snip.Benchmark;

/// <summary>How much longer a job takes with ten times the input. Each run starts from empty homes.</summary>
internal sealed partial class Growth(Workbench bench)
{
    private const int Runs = 5;
    private const int Target = 12;
    private const string Folder = ".local/share/snip";

    public void Report()
    {
        Console.WriteLine("| Job | Small | Ten times that | Ratio | Ratio by the clock | Target |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Row("First `list`, 300 collections", 300, FirstList);
        Row("`import` into 300 collections", 300, size => Import(size, again: false));
        Row("The same `import` again", 300, size => Import(size, again: true));
        Row("First upload to git, 300 collections", 300, size => Transfer(size, download: false));
        Row("First download from git, 300 collections", 300, size => Transfer(size, download: true));
        Row("A sync that merges 1,000 file params", 1000, MergeParams);
        Row("`add -f` of 1,000 lines with URLs", 1000, size => AddScript(size));
        Row("The same with `--propose`", 1000, size => AddScript(size, "--propose"));
        Row("`import` of a Markdown table of 1,000 rows", 1000, size => ImportPage(size, "| *a* | **b** | _c_ |\n"));
        Row("`import` of 1,000 Markdown blocks left open", 1000, size => ImportPage(size, "```sh\nls\n\n## Next\n"));
        Row("First `list --history`, 10,000 lines of bash's", 10_000, FirstHistory);
    }

    private static void Row(string job, int size, Func<int, Cost> measure)
    {
        static double Median(IEnumerable<double> values) => values.Order().ElementAt(Runs / 2);
        var pairs = Enumerable.Range(0, Runs).Select(_ => (Small: measure(size), Large: measure(10 * size))).ToList();
        var small = Median(pairs.Select(pair => pair.Small.Processor));
        var large = Median(pairs.Select(pair => pair.Large.Processor));
        var byClock = Median(pairs.Select(pair => pair.Large.Clock / pair.Small.Clock));
        var verdict = large / small > Target ? $"{Target}, missed" : $"{Target}";
        Console.WriteLine($"| {job} | {small:F0} ms | {large:F0} ms | {large / small:F1} | {byClock:F1} | {verdict} |");
    }

    // With a suggestion command, which an import or a download has to hold back.
    private static string Snippet(int number) =>
        $"- command: echo {number} <word>\n  params:\n    word:\n      from: seq {number}\n";

    private static void WriteParams(Library library, int count, Func<int, string> value) =>
        File.WriteAllText(
            Path.Combine(library.Home, Folder, "main.yaml"),
            "params:\n"
                + string.Concat(Enumerable.Range(0, count).Select(at => $"  p{at}:\n    default: {value(at)}\n"))
                + "snippets:\n- command: echo <p0>\n"
        );

    private static void Expect(int wanted, int found)
    {
        if (found != wanted)
        {
            throw new InvalidOperationException($"the job gave {found} results, not {wanted}");
        }
    }

    private static int CountCollections(Library library) =>
        Directory.GetFiles(Path.Combine(library.Home, Folder), "part-*.yaml").Length;

    /// <summary>The user and system time of all children that have ended, in milliseconds.</summary>
    private static unsafe double ProcessorTime()
    {
        const int Children = -1;
        var usage = stackalloc long[32];
        _ = GetUsage(Children, usage);
        return ((usage[0] + usage[2]) * 1000.0) + (((int)usage[1] + (int)usage[3]) / 1000.0);
    }

    [LibraryImport("libc", EntryPoint = "getrusage")]
    private static unsafe partial int GetUsage(int who, long* usage);

    private Cost FirstList(int size)
    {
        var library = WithCollections(size);

        // A file that was written a moment ago gets no stored index.
        Thread.Sleep(50);
        var cost = Snip(library, "list");
        Expect(size, cost.Output.Count('\n'));
        return cost;
    }

    private Cost Import(int size, bool again)
    {
        var library = bench.Library([]);
        var export = Path.Combine(library.Home, "export.yaml");
        File.WriteAllLines(export, Enumerable.Range(0, size).Select(at => $"{Snippet(at)}  collection: part-{at}"));
        var cost = Snip(library, "import", export);
        Expect(size, CountCollections(library));
        return again ? Snip(library, "import", export) : cost;
    }

    private Cost AddScript(int size, params string[] flags)
    {
        var library = bench.Library([]);
        var script = Path.Combine(library.Home, "fetch.sh");
        File.WriteAllLines(script, Enumerable.Range(0, size).Select(at => $"curl -O https://example.com/{at}?a=b"));
        var cost = Snip(library, ["add", "-f", script, .. flags]);
        Expect(size, Snip(library, "list", "--json").Output.AsSpan().Count("curl"));
        return cost;
    }

    private Cost ImportPage(int size, string repeated)
    {
        var library = bench.Library([]);
        var page = Path.Combine(library.Home, "notes.md");
        File.WriteAllText(page, $"# Notes\n\n{string.Concat(Enumerable.Repeat(repeated, size))}\n```sh\nls\n```\n");
        var cost = Snip(library, "import", page);
        Expect(1, Snip(library, "list").Output.Count('\n'));
        return cost;
    }

    // Every tenth command is a here-document, and one in a hundred was abandoned.
    private Cost FirstHistory(int size)
    {
        static string Typed(int at) =>
            (at % 100, at % 10) switch
            {
                (1, _) => $"cat <<NEVER >abandoned-{at}",
                (_, 0) => $"cat <<END >file-{at}\nit's text\nEND\n",
                _ => $"echo 'number {at}'",
            };

        var library = bench.Library([]);
        File.WriteAllLines(Path.Combine(library.Home, ".bash_history"), Enumerable.Range(0, size).Select(Typed));
        var cost = Snip(library, "list", "--history");
        Expect(size, cost.Output.Count('\n'));
        return cost;
    }

    private Cost Transfer(int size, bool download)
    {
        var sender = WithCollections(size);
        var remote = NewRemote(sender);
        var upload = Snip(sender, "repo", remote);
        if (!download)
        {
            var sent = bench.Output(["git", "-C", remote, "ls-tree", "--name-only", "HEAD"]);
            Expect(size, sent.AsSpan().Count("part-"));
            return upload;
        }

        var receiver = bench.Library([]);
        var cost = Snip(receiver, "repo", remote);
        Expect(size, CountCollections(receiver));
        return cost;
    }

    private Cost MergeParams(int size)
    {
        var one = bench.Library([]);
        var other = bench.Library([]);
        var remote = NewRemote(one);
        WriteParams(one, size, _ => "old");
        Snip(one, "repo", remote);
        Snip(other, "repo", remote);
        WriteParams(one, size, at => at % 2 == 0 ? "changed" : "old");
        WriteParams(other, size, at => at % 2 == 1 ? "changed" : "old");
        Snip(one, "sync");
        var cost = Snip(other, "sync");
        Expect(size, File.ReadAllText(Path.Combine(other.Home, Folder, "main.yaml")).AsSpan().Count("changed"));
        return cost;
    }

    private Library WithCollections(int count)
    {
        var library = bench.Library([]);
        for (var at = 0; at < count; at++)
        {
            File.WriteAllText(Path.Combine(library.Home, Folder, $"part-{at}.yaml"), Snippet(at));
        }

        return library;
    }

    private string NewRemote(Library beside)
    {
        var remote = Path.Combine(beside.Home, "remote.git");
        bench.Output(["git", "init", "--quiet", "--bare", remote]);
        return remote;
    }

    private Cost Snip(Library library, params string[] arguments)
    {
        var before = ProcessorTime();
        var clock = Stopwatch.StartNew();
        var output = bench.Output([bench.Snip, .. arguments], library);
        return new Cost(ProcessorTime() - before, clock.Elapsed.TotalMilliseconds, output);
    }

    private sealed record Cost(double Processor, double Clock, string Output);
}
