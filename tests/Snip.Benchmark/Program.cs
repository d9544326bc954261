using Snip.Benchmark;

// The first two arguments are the program to measure and the released one.
string[] sections =
[
    "speed",
    "release",
    "keys",
    "tab",
    "finding",
    "meaning",
    "recalling",
    "secrets",
    "growth",
    "history",
    "learning",
    "proposing",
];
var chosen = args.Skip(2).Where(sections.Contains).ToList();
var histories = args.Skip(2).FirstOrDefault(Directory.Exists);
var paths = args.Skip(2).Except(sections).Where(path => path != histories).ToList();
if (args.Length < 2 || paths.Count > 1 || !paths.All(File.Exists))
{
    Console.Error.WriteLine("Usage: tests/bench.sh [SECTION]... [CORPUS] [HISTORIES]");
    Console.Error.WriteLine($"The sections are {string.Join(", ", sections)}.");
    return 2;
}

var corpus = paths is [var path] ? Corpus.Read(path) : Corpus.Generate(29_495);
using var bench = new Workbench(Path.GetFullPath(args[0]));
var released = Path.GetFullPath(args[1]);
var origin = paths.Count > 0 ? "corpus" : "generated";
var peer = bench.Output([bench.Fzf, "--version"]).Trim();
Console.WriteLine($"{corpus.Count:N0} {origin} snippets, {Environment.ProcessorCount} cores, fzf {peer}");
Section("speed", () => new Speed(bench, corpus).Report());
Section("release", () => new Release(bench, corpus, released).Report());
Section("keys", () => new KeyPress(bench, corpus, released).Report());
Section("tab", () => new TabSpeed(bench).Report());
Section("finding", () => new Finding(bench, corpus).Report());
Section("meaning", () => new Meaning(bench, corpus, released).Report());
Section("recalling", () => OnHistories("Recalling", folder => new Recalling(bench, corpus, folder).Report()));
Section("secrets", () => OnHistories("Hiding secrets", Hiding.Report));
Section("growth", () => new Growth(bench).Report());
Section("history", () => new HistorySpeed(bench, corpus, released).Report());
Section("learning", () => OnHistories("Learning", folder => new Learning(bench, folder).Report()));
Section("proposing", () => Proposing.Report(corpus));
return 0;

void OnHistories(string subject, Action<string> report)
{
    if (histories is null)
    {
        Console.WriteLine($"{subject} is measured on real histories. Name a folder of them to get that table.");
        return;
    }

    report(histories);
}

void Section(string name, Action report)
{
    if (chosen.Count == 0 || chosen.Contains(name))
    {
        Console.WriteLine();
        report();
    }
}
