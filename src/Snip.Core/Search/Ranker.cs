using System.Runtime.InteropServices;
using Snip.Core.Library;
using Snip.Core.Search.Index;

namespace Snip.Core.Search;

/// <summary>
/// Turns a query into an order of rows. It keeps its buffers, since the picker asks again at every key.
/// </summary>
/// <param name="frecencies">
/// How often and how lately each row was used, from 0 to 1, and more if it was used here.
/// </param>
public sealed class Ranker(IReadOnlyList<CollectionIndex> indexes, int rowCount, Dictionary<int, float> frecencies)
{
    /// <summary>With fewer rows than this that match every word, the best partial matches follow.</summary>
    private const int Few = 10;
    private const int MostPartial = 50;
    private const float LeastPartialShare = 0.4f;
    private const float ProjectBoost = 1.25f;
    private const float ImportedShare = 0.7f;
    private const float FrecencyBoost = 0.12f;

    private readonly WordScorer scorer = new(indexes, rowCount);
    private readonly float[] totals = new float[rowCount];
    private readonly WordScores wordScores = new(rowCount);
    private readonly bool[] isListed = new bool[rowCount];

    private readonly Match[] matches = new Match[rowCount];

    private enum Match : byte
    {
        Complete,
        LacksAWord,
        Excluded,
    }

    /// <param name="chosen">The rows that were chosen for this query before, the likeliest first.</param>
    public RowOrder Rank(Query query, IEnumerable<int> chosen)
    {
        var named = Score(query);
        var ranked = Collect(query, named);
        if (named.Exists(row => matches[row] == Match.Complete))
        {
            return ranked;
        }

        foreach (var row in chosen)
        {
            var isComplete = matches[row] == Match.Complete;
            if (isComplete || (matches[row] == Match.LacksAWord && totals[row] > 0))
            {
                return new PromotedRow(ranked, row, isComplete);
            }
        }

        return ranked;
    }

    public RankedRows Rank(Query query) => Collect(query, Score(query));

    /// <returns>The rows that have the query for a name.</returns>
    private List<int> Score(Query query)
    {
        Array.Fill(totals, query.Words.Count == 0 ? 1 : 0);
        Array.Fill(matches, Match.Complete);
        foreach (var word in query.Words)
        {
            scorer.Score(word, wordScores);
            for (var row = 0; row < rowCount; row++)
            {
                totals[row] += wordScores.Scores[row];
                if (!wordScores.HasWord[row])
                {
                    matches[row] = Match.LacksAWord;
                }
            }
        }

        foreach (var text in query.Texts)
        {
            // In the index, a NUL stands before and after each field.
            var start = text.AtStart ? "\0" : "";
            var end = text.AtEnd ? "\0" : "";
            Filter(scorer.RowsWithText(start + text.Text + end), text.Negated);
        }

        foreach (var tag in query.Tags.Where(tag => tag.MayBeUnfinished))
        {
            Filter(RowsWithTag(tag), tag.Negated);
        }

        // An exact name matches, even one that reads like an operator. Only a tag given as an option can rule it out.
        var named = indexes
            .SelectMany(index => index.RowsWithKey(IndexHeader.NameKey(query.Text)).Select(row => index.FirstRow + row))
            .ToList();
        named.ForEach(row => matches[row] = Match.Complete);
        foreach (var tag in query.Tags.Where(tag => !tag.MayBeUnfinished))
        {
            Filter(RowsWithTag(tag), tag.Negated);
        }

        foreach (var (row, frecency) in frecencies)
        {
            totals[row] *= 1 + (FrecencyBoost * frecency);
        }

        return named;
    }

    private static float BoostOf(CollectionIndex index)
    {
        if (index.IsImported)
        {
            return ImportedShare;
        }

        return index.File.Kind == CollectionKind.Project ? ProjectBoost : 1;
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
        Array.Clear(isListed);
        rows.ForEach(row => isListed[row] = true);
        for (var row = 0; row < rowCount; row++)
        {
            if (isListed[row] == negated)
            {
                matches[row] = Match.Excluded;
            }
        }
    }

    private RankedRows Collect(Query query, List<int> named)
    {
        var completeCount = MemoryMarshal.AsBytes(matches.AsSpan()).Count((byte)Match.Complete);
        var wantsPartial = completeCount < Few;
        var complete = new List<ScoredRow>(completeCount);
        var partial = new List<ScoredRow>();

        // With filters alone there is nothing that a short snippet matches better.
        var lengthMatters = query.Words.Count > 0 || query.Texts.Any(text => !text.Negated);
        var best = 0f;
        foreach (var index in indexes)
        {
            // Two for each row: the words in its description, and in its command.
            var lengths = index.Lengths;
            var boost = BoostOf(index);
            var firstRow = index.FirstRow;
            for (var local = 0; local < lengths.Length / 2; local++)
            {
                var row = firstRow + local;
                var isComplete = matches[row] == Match.Complete;
                var isPartial = wantsPartial && matches[row] == Match.LacksAWord && totals[row] > 0;
                if (!isComplete && !isPartial)
                {
                    continue;
                }

                var dilution = lengthMatters ? Dilution(lengths[2 * local], lengths[(2 * local) + 1]) : 1;
                var score = totals[row] * boost / dilution;
                best = Math.Max(best, score);
                var isNamed = named.Count > 0 && named.Contains(row);
                var scored = new ScoredRow(isNamed ? float.MaxValue : score, row);
                if (isComplete)
                {
                    complete.Add(scored);
                }
                else if (score >= best * LeastPartialShare)
                {
                    partial.Add(scored);
                }
            }
        }

        partial.RemoveAll(scored => scored.Score < best * LeastPartialShare);
        return new RankedRows(complete, RankedRows.Best(partial, MostPartial));
    }
}
