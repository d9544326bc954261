using Snip.Core.Search.Index;
using Snip.Core.Search.Matching;

namespace Snip.Core.Search;

/// <summary>A word of an index that a typed word may stand for.</summary>
/// <param name="Rows">How many rows have it.</param>
internal readonly record struct TermMatch(CollectionIndex Index, int Term, Likeness Likeness, bool IsAsTyped, int Rows)
{
    public static List<TermMatch> Find(WordMatcher matcher, IReadOnlyList<CollectionIndex> indexes)
    {
        var matches = new List<TermMatch>();
        foreach (var index in indexes)
        {
            var terms = index.Terms;
            var starts = index.TermStarts;
            var letters = index.TermLetters;
            var stems = index.TermStems;
            var postingStarts = index.PostingStarts;
            for (var term = 0; term < letters.Length; term++)
            {
                // A term that starts with # is a whole tag, which only a #tag filter looks for.
                if (!matcher.MayMatch(letters[term], stems[term]) || terms[starts[term]] == '#')
                {
                    continue;
                }

                var text = terms[starts[term]..starts[term + 1]];
                var likeness = matcher.Compare(text, letters[term], stems[term]);
                if (likeness != Likeness.None)
                {
                    var rows = postingStarts[term + 1] - postingStarts[term];
                    matches.Add(new TermMatch(index, term, likeness, text.StartsWith(matcher.Word), rows));
                }
            }
        }

        return matches;
    }
}
