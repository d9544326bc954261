using Snip.Benchmark;

if (args is not [var program, ..] || args.Length > 2)
{
    Console.Error.WriteLine("Usage: tests/bench.sh [CORPUS.jsonl.gz]");
    return 2;
}

var corpus = args is [_, var path] ? Corpus.Read(path) : Corpus.Generate(29_495);
using var bench = new Workbench(Path.GetFullPath(program));
var (origin, peer) = (args.Length > 1 ? "corpus" : "generated", bench.Output([bench.Fzf, "--version"]).Trim());
Console.WriteLine($"{corpus.Count:N0} {origin} snippets, {Environment.ProcessorCount} cores, fzf {peer}\n");
new Speed(bench, corpus).Report();
Console.WriteLine();
new Finding(bench, corpus).Report();
return 0;
