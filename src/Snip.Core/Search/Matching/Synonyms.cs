using Snip.Platform;

namespace Snip.Core.Search.Matching;

/// <summary>The words that people use for the same thing at a shell, and the commands that do it.</summary>
internal static class Synonyms
{
    private static readonly string Table = EmbeddedFiles.Text(typeof(Synonyms).Assembly, "synonyms.txt");

    /// <summary>
    /// The stems that stand for the same as a word, and those that are related to it, by their hashes.
    /// </summary>
    public static (List<uint> Same, List<uint> Related) Of(string word)
    {
        var same = new List<uint>();
        var related = new List<uint>();
        var stem = Stemmer.Stem(word);
        if (stem.Length < 2)
        {
            return (same, related);
        }

        // Stemming the whole table would cost more than the search, so only lines with the stem's start are looked at.
        var start = stem.AsSpan(0, Math.Min(3, stem.Length));
        foreach (var line in Table.AsSpan().EnumerateLines())
        {
            if (line.Contains(start, StringComparison.Ordinal) && line.ToString().Split(':') is [var left, var right])
            {
                var equals = left.Split(' ');
                var near = right.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                bool IsTheWord(string other) => other[0] == stem[0] && Stemmer.Stem(other) == stem;
                if (equals.Any(IsTheWord))
                {
                    same.AddRange(equals.Select(Stemmer.Hash));
                    related.AddRange(near.Select(Stemmer.Hash));
                }
                else if (near.Any(IsTheWord))
                {
                    related.AddRange(equals.Select(Stemmer.Hash));
                }
            }
        }

        return (same, related);
    }
}
