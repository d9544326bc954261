using System.Text;
using Snip.Core.Library;
using Snip.Core.Search.Index;
using Snip.Core.State;

namespace Snip.Core.Search;

/// <summary>
/// Tells how each row matches a query, and scores it. It keeps its buffers, since the picker asks again at every key.
/// A catalog may change them before it hands them to the <see cref="Ranker"/>.
/// </summary>
public sealed class RowScorer(IReadOnlyList<CollectionIndex> indexes, int rowCount)
{
    private const float ProjectBoost = 1.25f;
    private const float ImportedShare = 0.7f;

    private readonly WordScorer scorer = new(indexes, rowCount);
    private readonly WordScores wordScores = new(rowCount);
    private readonly bool[] isListed = new bool[rowCount];

    public IReadOnlyList<CollectionIndex> Indexes => indexes;

    public float[] Scores { get; } = new float[rowCount];

    public Match[] Matches { get; } = new Match[rowCount];

    /// <summary>The rows that have the query for a name.</summary>
    internal List<int> Named { get; private set; } = [];

    public void Score(Query query)
    {
        ScoreWords(query.Words);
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
        Named = indexes
            .SelectMany(index => index.RowsWithKey(IndexHeader.NameKey(query.Text)).Select(row => index.FirstRow + row))
            .ToList();
        Named.ForEach(row => Matches[row] = Match.AsTyped);
        foreach (var tag in query.Tags.Where(tag => !tag.MayBeUnfinished))
        {
            Filter(RowsWithTag(tag), tag.Negated);
        }

        foreach (var index in indexes)
        {
            Finish(index, query);
        }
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

    private void ScoreWords(IReadOnlyList<QueryWord> words)
    {
        Array.Fill(Scores, words.Count == 0 ? 1 : 0);
        Array.Fill(Matches, Match.AsTyped);
        for (var at = 0; at < words.Count; at++)
        {
            scorer.Score(words[at], wordScores);
            for (var row = 0; row < rowCount; row++)
            {
                Scores[row] += wordScores.Scores[row];
                Matches[row] = at == 0 ? wordScores.Matches[row] : Matches[row].And(wordScores.Matches[row]);
            }
        }
    }

    private void Finish(CollectionIndex index, Query query)
    {
        // So far, `AtStart` only says that the query's first word starts the program's name.
        var isOneWord = query.Words is [{ IsPlain: true }];
        var typed = Encoding.UTF8.GetBytes(QueryChoices.Normalize(query.Text));

        // With filters alone there is nothing that a short snippet matches better.
        var lengthMatters = query.Words.Count > 0 || query.Texts.Any(text => !text.Negated);

        // Two for each row: the words in its description, and in its command.
        var lengths = index.Lengths;
        var boost = BoostOf(index);
        var matches = Matches.AsSpan(index.FirstRow, index.Count);
        var scores = Scores.AsSpan(index.FirstRow);
        for (var row = 0; row < matches.Length; row++)
        {
            if (matches[row] == Match.None)
            {
                continue;
            }

            if (matches[row] == Match.AtStart && !isOneWord)
            {
                // Of commands that start with the whole query, the shortest leads, whatever their descriptions say.
                var startsSo = index.FoldedCommand(row).IndexOf(typed) >= 0;
                matches[row] = startsSo ? Match.AtStart : Match.AsTyped;
                scores[row] = startsSo ? query.Words.Count : scores[row];
            }

            scores[row] *= lengthMatters ? boost / Dilution(lengths[2 * row], lengths[(2 * row) + 1]) : boost;
        }
    }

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
                Matches[row] = Match.None;
            }
        }
    }
}
