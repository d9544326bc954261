using System.Text;
using Snip.Core.Search.Index;
using Snip.Core.Search.Matching;

namespace Snip.Core.Search;

/// <summary>
/// Scores one query word against every row. A row's score is that of its best match: how sure the match is, times how rare such
/// matches are, times the weight of the field. It is negative where the match is too doubtful to count as "has this word".
/// </summary>
internal sealed class WordScorer(IReadOnlyList<CollectionIndex> indexes, int rowCount)
{
    private const int Kinds = (int)Likeness.None;

    private static readonly string[] Fillers =
    [
        "a",
        "an",
        "the",
        "of",
        "to",
        "in",
        "on",
        "and",
        "or",
        "for",
        "with",
        "from",
        "by",
        "as",
        "at",
        "is",
        "are",
        "it",
        "its",
        "that",
        "this",
        "my",
        "i",
        "how",
        "do",
        "what",
        "into",
        "be",
    ];

    // By Likeness: for a word that the library does not know, and for one that it has as typed, which makes a slip unlikely.
    private static ReadOnlySpan<float> SurenessIfUnknown => [1f, 0.95f, 0.9f, 0.9f, 0.8f, 0.85f, 0.6f, 0.5f, 0.55f];

    private static ReadOnlySpan<float> SurenessIfKnown =>
        [1f, 0.87f, 0.75f, 0.72f, 0.66f, -0.35f, 0.45f, -0.45f, -0.2f];

    public static float Rarity(int matches, int rowCount) =>
        MathF.Log(1 + ((rowCount + 10f) / (Math.Min(matches, rowCount) + 3f)));

    public void Score(QueryWord word, float[] scores)
    {
        Array.Clear(scores);
        if (word.IsPlain)
        {
            Score(word.Parts[0], scores);
            return;
        }

        // `-xzf` or `docker-compose`: best as typed, but its parts count too.
        var partScores = new float[word.Parts.Count > 0 ? rowCount : 0];
        var partsFound = new byte[partScores.Length];
        foreach (var part in word.Parts)
        {
            Array.Clear(partScores);
            Score(part, partScores);
            for (var row = 0; row < rowCount; row++)
            {
                scores[row] += Math.Abs(partScores[row]) * 0.8f / MathF.Sqrt(word.Parts.Count);
                partsFound[row] += partScores[row] > 0 ? (byte)1 : (byte)0;
            }
        }

        // Where the word is there as typed, or its parts are single letters, the parts alone are no match.
        var verbatim = RowsWithText(word.Text);
        var partsSuffice =
            word.Parts.Any(part => part.Word.Length > 1) && (verbatim.Count == 0 || word.Parts.Count > 1);
        for (var row = 0; row < partsFound.Length; row++)
        {
            scores[row] = partsSuffice && partsFound[row] == word.Parts.Count ? scores[row] : -scores[row];
        }

        var rarity = Rarity(verbatim.Count, rowCount);
        verbatim.ForEach(row => scores[row] = Math.Max(rarity, Math.Abs(scores[row])) + (0.3f * rarity));
    }

    public List<int> RowsWithText(string text)
    {
        var (rows, wanted) = (new List<int>(), Encoding.UTF8.GetBytes(text));
        foreach (var index in indexes)
        {
            index.FindText(wanted, rows);
        }

        return rows;
    }

    private static float Weight(Fields fields) =>
        (
            fields.HasFlag(Fields.NameOrTag) ? 1.1f
            : (fields & (Fields.Description | Fields.Program)) != 0 ? 1f
            : 0.7f
        ) + (fields.HasFlag(Fields.Description | Fields.Command) ? 0.08f : 0);

    private void Score(WordMatcher matcher, float[] scores)
    {
        var matches = new List<(CollectionIndex Index, int Term, Likeness Likeness)>();
        Span<int> rowsByKind = stackalloc int[Kinds];
        foreach (var index in indexes)
        {
            var terms = index.Terms;
            var starts = index.TermStarts;
            var letters = index.TermLetters;
            var stems = index.TermStems;
            var postingStarts = index.PostingStarts;
            for (var term = 0; term < letters.Length; term++)
            {
                if (
                    matcher.MayMatch(letters[term], stems[term])
                    && terms[starts[term]] != '#'
                    && matcher.Compare(terms[starts[term]..starts[term + 1]], letters[term], stems[term])
                        is not Likeness.None
                            and var likeness
                )
                {
                    matches.Add((index, term, likeness));
                    rowsByKind[(int)likeness] += postingStarts[term + 1] - postingStarts[term];
                }
            }
        }

        Span<float> kindScores = stackalloc float[Kinds];
        ScoreKinds(matcher.Word, rowsByKind, kindScores);
        Span<float> weights = stackalloc float[16];
        for (var fields = 0; fields < weights.Length; fields++)
        {
            weights[fields] = Weight((Fields)fields);
        }

        foreach (var (index, term, likeness) in matches)
        {
            var rows = scores.AsSpan(index.FirstRow);
            foreach (var posting in index.Postings(term))
            {
                var (score, before) = (kindScores[(int)likeness] * weights[(int)posting.Fields], rows[posting.Row]);
                var best = Math.Max(Math.Abs(score), Math.Abs(before));
                rows[posting.Row] = score > 0 || before > 0 ? best : -best;
            }
        }
    }

    // A kind of match is as rare as it and all surer kinds together, so a rare near miss never beats the common word itself.
    private void ScoreKinds(string word, ReadOnlySpan<int> rowsByKind, Span<float> kindScores)
    {
        var asTyped = rowsByKind[(int)Likeness.Same] + rowsByKind[(int)Likeness.Inflection];
        var sureness =
            asTyped > 0 || 8 * rowsByKind[(int)Likeness.Prefix] > rowsByKind[(int)Likeness.Typo]
                ? SurenessIfKnown
                : SurenessIfUnknown;
        var importance = Fillers.Contains(word) ? 0.4f : 1f;
        var rows = asTyped;
        for (var kind = Likeness.Same; kind < Likeness.None; kind++)
        {
            rows += kind > Likeness.Inflection ? rowsByKind[(int)kind] : 0;
            kindScores[(int)kind] = sureness[(int)kind] * Rarity(rows, rowCount) * importance;
        }
    }
}
