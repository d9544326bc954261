using Snip.Core.Library;
using Snip.Core.Search.Index;

namespace Snip.Core.Search;

/// <summary>Turns a query into an order of rows. It keeps its buffers, since the picker asks again at every key.</summary>
/// <param name="habits">How much each used row is a habit, from 0 to 1.</param>
internal sealed class Ranker(IReadOnlyList<CollectionIndex> indexes, int rowCount, Dictionary<int, float> habits)
{
    /// <summary>With fewer rows than this that match every word, the best partial matches follow.</summary>
    private const int Few = 10;
    private const int MostPartial = 50;
    private const float LeastPartialShare = 0.4f;
    private const float ProjectBoost = 1.25f;
    private const float HabitBoost = 0.12f;
    private const byte Excluded = byte.MaxValue;

    private readonly WordScorer scorer = new(indexes, rowCount);
    private readonly float[] totals = new float[rowCount];
    private readonly float[] wordScores = new float[rowCount];

    // How many of the query's words each row lacks.
    private readonly byte[] missed = new byte[rowCount];

    public RankedRows Rank(Query query)
    {
        Array.Fill(totals, query.Words.Count == 0 ? 1 : 0);
        Array.Clear(missed);
        foreach (var word in query.Words)
        {
            scorer.Score(word, wordScores);
            for (var row = 0; row < rowCount; row++)
            {
                totals[row] += Math.Abs(wordScores[row]);
                missed[row] += wordScores[row] > 0 ? (byte)0 : (byte)1;
            }
        }

        foreach (var text in query.Texts)
        {
            Filter(
                scorer.RowsWithText((text.AtStart ? "\0" : "") + text.Text + (text.AtEnd ? "\0" : "")),
                text.Negated
            );
        }

        foreach (var tag in query.Tags.Where(tag => tag.MayBeUnfinished))
        {
            Filter(RowsWithTag(tag), tag.Negated);
        }

        // An exact name matches, even one that reads like an operator. Only a tag given as an option can rule it out.
        var named = indexes
            .SelectMany(index => index.RowsWithKey(IndexHeader.NameKey(query.Text)).Select(row => index.FirstRow + row))
            .ToList();
        named.ForEach(row => missed[row] = 0);
        foreach (var tag in query.Tags.Where(tag => !tag.MayBeUnfinished))
        {
            Filter(RowsWithTag(tag), tag.Negated);
        }

        foreach (var (row, habit) in habits)
        {
            totals[row] *= 1 + (HabitBoost * habit);
        }

        return Collect(query, named);
    }

    // The same words say more of a short snippet than of a long one.
    private static float Dilution(int descriptionWords, int commandWords) =>
        1 + (0.018f * Math.Min(descriptionWords, 30)) + (0.003f * Math.Min(commandWords, 40));

    private List<int> RowsWithTag(QueryTag tag)
    {
        var terms = indexes
            .SelectMany(index =>
                index
                    .TermsStartingWith("#" + tag.Tag)
                    .Select(term => (Index: index, term.Term, IsExact: term.Text.Length == tag.Tag.Length + 1))
            )
            .ToList();
        var exactOnly = !tag.MayBeUnfinished || terms.Exists(term => term.IsExact);
        var rows = new List<int>();
        foreach (var (index, term, _) in terms.Where(term => term.IsExact || !exactOnly))
        {
            foreach (var posting in index.Postings(term))
            {
                rows.Add(index.FirstRow + posting.Row);
            }
        }

        return rows;
    }

    private void Filter(List<int> rows, bool negated)
    {
        Array.Clear(wordScores);
        rows.ForEach(row => wordScores[row] = 1);
        for (var row = 0; row < rowCount; row++)
        {
            missed[row] = (wordScores[row] > 0) == negated ? Excluded : missed[row];
        }
    }

    private RankedRows Collect(Query query, List<int> named)
    {
        var completeCount = missed.AsSpan().Count((byte)0);
        var (complete, partial) = (new List<ulong>(completeCount), new List<ulong>());

        // With filters alone there is nothing that a short snippet matches better.
        var lengthMatters = query.Words.Count > 0 || query.Texts.Any(text => !text.Negated);
        var best = 0f;
        foreach (var index in indexes)
        {
            var lengths = index.Lengths;
            var boost = index.File.Kind == CollectionKind.Project ? ProjectBoost : 1;
            for (int local = 0, row = index.FirstRow; local < lengths.Length / 2; local++, row++)
            {
                if (missed[row] == 0 || (completeCount < Few && missed[row] != Excluded && totals[row] > 0))
                {
                    var score =
                        totals[row]
                        * boost
                        / (lengthMatters ? Dilution(lengths[2 * local], lengths[(2 * local) + 1]) : 1);
                    best = Math.Max(best, score);
                    if (missed[row] == 0 || score >= best * LeastPartialShare)
                    {
                        (missed[row] == 0 ? complete : partial).Add(
                            RankedRows.Key(named.Count > 0 && named.Contains(row) ? float.MaxValue : score, row)
                        );
                    }
                }
            }
        }

        partial.RemoveAll(key => key > RankedRows.Key(best * LeastPartialShare, int.MaxValue));
        return new RankedRows(complete, RankedRows.Best(partial, MostPartial));
    }
}
