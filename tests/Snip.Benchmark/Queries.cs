using System.Text.RegularExpressions;
using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <param name="Wanted">The command of the snippet that the query is meant to find.</param>
internal sealed record Trial(string Query, string Wanted);

internal static partial class Queries
{
    /// <summary>Three words of a description, of four letters or more, in any order, and then distorted.</summary>
    public static List<Trial> FromDescriptions(
        List<Snippet> library,
        Func<Random, string[], IEnumerable<string>> distort
    )
    {
        var random = new Random(7);
        var trials = new List<Trial>();
        foreach (var snippet in library)
        {
            var words = LongWord()
                .Matches(snippet.Description.ToLowerInvariant())
                .Select(word => word.Value)
                .Distinct()
                .ToArray();
            random.Shuffle(words);
            trials.AddRange(
                words.Length < 3 ? [] : [new Trial(string.Join(' ', distort(random, words[..3])), snippet.Command)]
            );
        }

        return trials;
    }

    public static IEnumerable<string> WithTypo(Random random, string[] words)
    {
        var which = random.Next(words.Length);
        var word = words[which];
        var letter = $"{(char)('a' + random.Next(26))}";
        var at = random.Next(word.Length - 1);
        words[which] = random.Next(4) switch
        {
            0 => word.Remove(at, 1),
            1 => word.Insert(at, letter),
            2 => word.Remove(at, 1).Insert(at, letter),
            _ => word.Remove(at, 1).Insert(at + 1, $"{word[at]}"),
        };
        return words;
    }

    public static IEnumerable<string> AsPrefixes(Random random, string[] words) =>
        words.Select(word => word[..Math.Min(word.Length, random.Next(4, 6))]);

    public static IEnumerable<string> WithoutVowels(string[] words) =>
        words.Select(word => word[0] + string.Concat(word.Skip(1).Where(letter => !"aeiou".Contains(letter))));

    /// <summary>The model-labelled queries, for those of their commands that the corpus has.</summary>
    public static List<Trial> InOtherWords(List<Snippet> corpus, string part)
    {
        var commands = corpus
            .DistinctBy(snippet => snippet.Id)
            .ToDictionary(snippet => snippet.Id.ToString(), snippet => snippet.Command);
        return
        [
            .. new StreamReader(typeof(Queries).Assembly.GetManifestResourceStream("other-words.tsv")!)
                .ReadToEnd()
                .Split('\n')
                .Select(line => line.Split('\t'))
                .Where(fields => fields.Length == 3 && fields[1] == part && commands.ContainsKey(fields[0]))
                .Select(fields => new Trial(fields[2], commands[fields[0]])),
        ];
    }

    /// <summary>
    /// Where the corpus describes one command twice: the first description is stored, and four words of the
    /// other are the query.
    /// </summary>
    public static List<Trial> FromSecondDescriptions(List<Snippet> corpus)
    {
        var random = new Random(7);
        return
        [
            .. corpus
                .GroupBy(snippet => snippet.Command)
                .Where(same => same.Last().Description != same.First().Description)
                .Select(same =>
                {
                    var words = Word()
                        .Matches(same.Last().Description.ToLowerInvariant())
                        .Select(word => word.Value)
                        .Except(["the", "and", "for", "with", "from"])
                        .ToArray();
                    random.Shuffle(words);
                    return new Trial(string.Join(' ', words.Take(4)), same.Key);
                })
                .Where(trial => trial.Query.Count(' '.Equals) == 3),
        ];
    }

    [GeneratedRegex("[a-z]{4,}")]
    private static partial Regex LongWord();

    [GeneratedRegex("[a-z0-9]{3,}")]
    private static partial Regex Word();
}
