using Snip.Core.Secrets;
using Snip.History;

namespace Snip.Benchmark;

/// <summary>How much of real histories the secret detector hides. Only shares are printed.</summary>
internal static class Hiding
{
    private const int ShortestLong = 20;

    public static void Report(string folder)
    {
        Console.WriteLine("| Histories | Distinct long lines | Taken for secrets | Target |\n|---|--:|--:|--:|");
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
        foreach (var group in files.GroupBy(file => Path.GetFileName(Path.GetDirectoryName(file))))
        {
            var lines = group.SelectMany(LongLines).ToList();
            var share = 100.0 * lines.Count(SecretFinder.HoldsSecret) / lines.Count;
            Console.WriteLine($"| {group.Key} | {lines.Count:N0} | {share:F1}% | 2.5% |");
        }
    }

    private static IEnumerable<string> LongLines(string file) =>
        HistoryReader
            .ReadCommands(HistorySources.At([file]), ShellSession.Empty)
            .Where(line => line.Length >= ShortestLong)
            .Distinct();
}
