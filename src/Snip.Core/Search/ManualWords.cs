using Snip.Core.Search.Index;
using Snip.Core.Search.Matching;
using Snip.Core.Snippets;

namespace Snip.Core.Search;

/// <summary>
/// What the man pages say of a collection's commands. Each sentence is indexed once, however many commands it is about.
/// </summary>
/// <param name="sentences">
/// A row's command is the name of a program or flag, and its description the sentence. Its links tell, for each row of
/// the collection, which sentences are about that.
/// </param>
public sealed class ManualWords(CollectionIndex sentences)
{
    /// <summary>A word that is found no more surely than this only makes a partial match.</summary>
    internal const float Doubtful = 0.4f;

    /// <summary>A shorter word starts too many of a manual's.</summary>
    private const int ShortestPrefix = 4;

    public bool Has(string word) => sentences.HasTerm(word);

    public List<Snippet> SentencesOf(int row)
    {
        var links = sentences.Links[sentences.LinkStarts[row]..sentences.LinkStarts[row + 1]];
        return [.. links.ToArray().Select(sentences.Row)];
    }

    /// <summary>0 for a likeness that does not count: among so many words, a slip always finds something.</summary>
    internal static float Sureness(Likeness likeness, string word) =>
        likeness switch
        {
            Likeness.Same => 1f,
            Likeness.Inflection => 0.95f,
            Likeness.Prefix when word.Length >= ShortestPrefix => 0.7f,
            Likeness.Synonym => Doubtful,
            _ => 0,
        };

    /// <summary>Tells for each row how surely its sentences have a word, and returns how many rows have it.</summary>
    internal int Score(WordMatcher matcher, Span<float> rows)
    {
        if (ScoreSentences(matcher) is not { } scores)
        {
            return 0;
        }

        var starts = sentences.LinkStarts;
        var links = sentences.Links;
        var count = 0;
        for (var row = 0; row < rows.Length; row++)
        {
            foreach (var sentence in links[starts[row]..starts[row + 1]])
            {
                rows[row] = Math.Max(rows[row], scores[sentence]);
            }

            count += rows[row] > 0 ? 1 : 0;
        }

        return count;
    }

    // A word says less in a long paragraph than in a program's summary.
    private float Dilution(int sentence)
    {
        const float PerWord = 0.012f;
        const int MostWordsCounted = 50;

        // Each row has two lengths, and its description's comes first.
        int words = sentences.Lengths[2 * sentence];
        return 1 + (PerWord * Math.Min(words, MostWordsCounted));
    }

    /// <returns>Null if no sentence has the word.</returns>
    private float[]? ScoreSentences(WordMatcher matcher)
    {
        float[]? scores = null;
        foreach (var term in TermMatch.Find(matcher, [sentences]))
        {
            var sureness = Sureness(term.Likeness, matcher.Word);
            foreach (var posting in sureness > 0 ? sentences.Postings(term.Term) : [])
            {
                scores ??= new float[sentences.Count];
                scores[posting.Row] = Math.Max(scores[posting.Row], sureness / Dilution(posting.Row));
            }
        }

        return scores;
    }
}
