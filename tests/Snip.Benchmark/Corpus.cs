using System.IO.Compression;
using System.Text.Json;
using Snip.Core.Snippets;

namespace Snip.Benchmark;

internal static class Corpus
{
    /// <summary>JSON Lines with `description` and `command`, gzipped or not. Commands are taken as they are.</summary>
    public static List<Snippet> Read(string path)
    {
        using Stream file = path.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress)
            : File.OpenRead(path);
        return
        [
            .. new StreamReader(file)
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonDocument.Parse(line).RootElement)
                .Select(entry => new Snippet(entry.GetProperty("command").GetString()!)
                {
                    Description = entry.GetProperty("description").GetString()!,
                }),
        ];
    }

    /// <summary>Made-up words, a few of them common and most of them rare, as in real text.</summary>
    public static List<Snippet> Generate(int count)
    {
        var random = new Random(1);
        char OneOf(string letters) => letters[random.Next(letters.Length)];
        string Syllable()
        {
            var start = $"{OneOf("bcdfgklmnprstvz")}{OneOf("aeiou")}";
            return random.Next(2) == 0 ? start : start + OneOf("nrstl");
        }

        var vocabulary = Enumerable
            .Range(0, 20_000)
            .Select(_ => string.Concat(Enumerable.Range(0, random.Next(2, 4)).Select(_ => Syllable())))
            .ToList();
        string Word() => vocabulary[(int)Math.Pow(vocabulary.Count, random.NextDouble())];
        return
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => new Snippet($"{Word()} --{Word()} <{Word()}> {Word()}")
                {
                    Description = string.Join(' ', Enumerable.Range(0, random.Next(4, 12)).Select(_ => Word())),
                })
                .DistinctBy(snippet => snippet.Command)
                .Take(count),
        ];
    }

    public static List<Snippet> Sample(IEnumerable<Snippet> corpus, int count, int seed)
    {
        var all = corpus.DistinctBy(snippet => snippet.Command).ToArray();
        new Random(seed).Shuffle(all);
        return [.. all.Take(count)];
    }

    public static List<Snippet> Tenfold(List<Snippet> corpus) =>
        [
            .. Enumerable
                .Range(0, 10)
                .SelectMany(copy =>
                    corpus.Select(snippet =>
                        copy == 0 ? snippet : snippet with { Command = $"{snippet.Command} # copy{copy}" }
                    )
                ),
        ];
}
