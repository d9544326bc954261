using Snip.Core.Search.Matching;
using Snip.Platform.Text;

namespace Snip.Core.Search;

public static class Highlights
{
    /// <summary>
    /// For each character of a text, whether it is part of a match. Each word marks only its surest kind of match
    /// there.
    /// </summary>
    public static bool[] Find(Query query, string text)
    {
        var marked = new bool[text.Length];
        if (query.IsEmpty)
        {
            return marked;
        }

        var origins = new List<int>();
        var folded = Folding.Fold(text, origins);
        origins.Add(text.Length);
        void Mark(int start, int end) =>
            marked.AsSpan(origins[start]..Math.Max(origins[end], origins[end - 1] + 1)).Fill(true);

        bool MarkAll(string wanted)
        {
            var found = false;
            for (
                var at = folded.IndexOf(wanted, StringComparison.Ordinal);
                at >= 0;
                at = folded.IndexOf(wanted, at + wanted.Length, StringComparison.Ordinal)
            )
            {
                Mark(at, at + wanted.Length);
                found = true;
            }

            return found;
        }

        foreach (var wanted in query.Texts.Where(wanted => !wanted.Negated))
        {
            MarkAll(wanted.Text);
        }

        foreach (var word in query.Words)
        {
            // A word such as `-xzf` is marked whole where it stands as typed, and else by its parts.
            if (!word.IsPlain && MarkAll(word.Text))
            {
                continue;
            }

            foreach (var (start, end) in word.Parts.SelectMany(part => Matches(part, folded)))
            {
                Mark(start, end);
            }
        }

        return marked;
    }

    private static List<(int Start, int End)> Matches(WordMatcher matcher, string folded)
    {
        var matches = new List<(int Start, int End)>();
        var best = Likeness.Inside;
        foreach (var token in new Tokens(folded))
        {
            var term = folded[token];
            var likeness = matcher.Compare(term, WordMatcher.Letters(term), Stemmer.Hash(term));
            if (likeness is Likeness.Same or Likeness.Inflection)
            {
                // These three are marked alike: "dir" marks both "dir" and "directory".
                likeness = Likeness.Prefix;
            }

            if (likeness < best)
            {
                matches.Clear();
                best = likeness;
            }

            if (likeness == best)
            {
                var inside = term.IndexOf(matcher.Word, StringComparison.Ordinal);
                matches.Add(
                    inside < 0
                        ? (token.Start.Value, token.End.Value)
                        : (token.Start.Value + inside, token.Start.Value + inside + matcher.Word.Length)
                );
            }
        }

        return matches;
    }
}
