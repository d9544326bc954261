using Snip.Core.Search.Index;
using Snip.Core.Search.Matching;

namespace Snip.Core.Search;

/// <summary>Adds to a word's scores what the man pages say of each row.</summary>
internal sealed class ManualScorer(IReadOnlyList<CollectionIndex> indexes, int rowCount)
{
    /// <summary>Beside the same word in a description.</summary>
    private const float Weight = 0.58f;

    /// <summary>Where the row has the word too, this share of the lesser score is added to the greater.</summary>
    private const float ShareOfLesser = 0.3f;

    private float[] sureness = [];
    private int rowsFound;

    /// <returns>For how many rows the manual has the word.</returns>
    public int Search(WordMatcher matcher)
    {
        Array.Clear(sureness);
        rowsFound = 0;
        foreach (var index in indexes)
        {
            if (index.Manual is { } manual)
            {
                sureness = sureness.Length == 0 ? new float[rowCount] : sureness;
                rowsFound += manual.Score(matcher, sureness.AsSpan(index.FirstRow, index.Count));
            }
        }

        return rowsFound;
    }

    /// <param name="fullScore">What the word that was searched last scores in a description.</param>
    public void AddTo(WordScores result, float fullScore)
    {
        for (var row = 0; rowsFound > 0 && row < rowCount; row++)
        {
            if (sureness[row] == 0)
            {
                continue;
            }

            var own = result.Scores[row];
            var added = sureness[row] * fullScore * Weight;
            result.Scores[row] = Math.Max(own, added) + (ShareOfLesser * Math.Min(own, added));
            var match = sureness[row] > ManualWords.Doubtful ? Match.Guessed : Match.Partial;
            result.Matches[row] = match > result.Matches[row] ? match : result.Matches[row];
        }
    }
}
