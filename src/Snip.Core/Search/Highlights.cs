using Snip.Core.Search.Matching;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.Search;

/// <summary>A typed word, and what a row has in its place.</summary>
public sealed record Guess(string Typed, string Found);

/// <param name="IsMarked">For each character of a text, whether it is part of a match.</param>
/// <param name="Reach">Who reads the text up to here has met each of the query's words that it has.</param>
public sealed record Marks(bool[] IsMarked, int Reach);

/// <summary>Why one row is among the matches. Each word stands for only its surest kind of match in that row.</summary>
public sealed class Highlights
{
    /// <summary>No line of a history is longer, and no screen shows more.</summary>
    public const int MostRead = 20_000;

    private readonly List<string> texts = [];
    private readonly List<SoughtWord> words = [];

    public Highlights(Query query, Entry entry)
        : this(query, entry.Snippet)
    {
        var unsure = words.FindAll(word => word.Likeness > Likeness.Synonym).ConvertAll(word => word.Matcher);
        unsure.AddRange(query.Words.SelectMany(word => word.Parts).Where(part => Missing.Contains(part.Word)));
        if (unsure.Count > 0 && entry.Manual.Words?.SentencesOf(entry.Manual.Row) is { } sentences)
        {
            unsure.ForEach(matcher => SeekInManual(matcher, sentences));
        }
    }

    public Highlights(Query query, Snippet snippet)
    {
        if (query.Words.Count + query.Texts.Count == 0)
        {
            return;
        }

        var row = string.Join('\n', [snippet.Name, snippet.Description, .. snippet.Tags, snippet.Command]);
        var readings = Readings(row);
        texts.AddRange(query.Texts.Where(text => !text.Negated).Select(text => text.Text));
        foreach (var word in query.Words)
        {
            // A word such as `-xzf` is marked whole where it stands as typed, and else by its parts.
            if (!word.IsPlain && readings[0].Text.Contains(word.Text, StringComparison.Ordinal))
            {
                texts.Add(word.Text);
                continue;
            }

            foreach (var part in word.Parts)
            {
                Seek(part, readings);
            }
        }
    }

    private Highlights() { }

    public static Highlights None { get; } = new();

    /// <summary>The words that the row does not have as typed, but for which it has something.</summary>
    public List<Guess> Guesses { get; } = [];

    /// <summary>The words for which the row has nothing.</summary>
    public List<string> Missing { get; } = [];

    /// <summary>The manual's sentences that have a word which the row lacks.</summary>
    public List<Snippet> FromManual { get; } = [];

    /// <param name="text">One of the row's texts.</param>
    public Marks Find(string text)
    {
        var marked = new bool[text.Length];
        var reach = 0;
        void Mark(Reading reading, List<Range> matches)
        {
            foreach (var match in matches)
            {
                marked.AsSpan(reading.Origin(match)).Fill(true);
            }

            reach = Math.Max(reach, matches is [var first, ..] ? reading.Origin(first).Start.Value : 0);
        }

        foreach (var reading in texts.Count + words.Count > 0 ? Readings(text) : [])
        {
            texts.ForEach(wanted => Mark(reading, Occurrences(wanted, reading.Text)));
            words.ForEach(word => Mark(reading, Occurrences(word, reading.Text)));
        }

        return new Marks(marked, reach);
    }

    private static Likeness LikenessOf(WordMatcher matcher, string term) =>
        matcher.Compare(term, WordMatcher.Letters(term), Stemmer.Hash(term));

    private static Likeness Compare(WordMatcher matcher, string term)
    {
        var likeness = LikenessOf(matcher, term);
        if (matcher.RulesOut(likeness))
        {
            return Likeness.None;
        }

        // These are marked alike: "dir" marks "dir", "dirs" and "directory".
        return likeness <= Likeness.Prefix ? Likeness.Prefix : likeness;
    }

    private static List<Range> Occurrences(string wanted, string folded)
    {
        var found = new List<Range>();
        for (var at = 0; (at = folded.IndexOf(wanted, at, StringComparison.Ordinal)) >= 0; at += wanted.Length)
        {
            found.Add(at..(at + wanted.Length));
        }

        return found;
    }

    private static List<Range> Occurrences(SoughtWord word, string folded)
    {
        var found = new List<Range>();
        var typed = word.Matcher.Word;
        foreach (var token in new Tokens(folded))
        {
            if (Compare(word.Matcher, folded[token]) == word.Likeness)
            {
                var inside = folded[token].IndexOf(typed, StringComparison.Ordinal);
                var start = token.Start.Value + inside;
                found.Add(inside < 0 ? token : start..(start + typed.Length));
            }
        }

        return found;
    }

    // The index reads tldr's "e[x]tract" as one word, so a text with brackets is also read without them.
    private static List<Reading> Readings(string text)
    {
        var origins = new List<int>();
        var folded = Folding.Fold(text[..Math.Min(text.Length, MostRead)], origins);
        origins.Add(Math.Min(text.Length, MostRead));
        if (!folded.Contains('['))
        {
            return [new Reading(folded, origins)];
        }

        var joined = string.Concat(folded.Split('[', ']'));
        var kept = origins.Where((_, at) => at == folded.Length || folded[at] is not ('[' or ']'));
        return [new Reading(folded, origins), new Reading(joined, [.. kept])];
    }

    private void Seek(WordMatcher matcher, List<Reading> readings)
    {
        var best = Likeness.None;
        var found = "";
        foreach (var reading in readings)
        {
            foreach (var token in new Tokens(reading.Text))
            {
                var term = reading.Text[token];
                var likeness = Compare(matcher, term);
                if (likeness < best || term.StartsWith(matcher.Word, StringComparison.Ordinal))
                {
                    best = likeness;
                    found = term;
                }
            }
        }

        if (best == Likeness.None)
        {
            Missing.Add(matcher.Word);
            return;
        }

        words.Add(new SoughtWord(matcher, best));
        if (!found.StartsWith(matcher.Word, StringComparison.Ordinal))
        {
            Guesses.Add(new Guess(matcher.Word, found));
        }
    }

    private void SeekInManual(WordMatcher matcher, List<Snippet> sentences)
    {
        var best = Likeness.None;
        Snippet? found = null;
        foreach (var sentence in sentences)
        {
            var text = Folding.Fold($"{sentence.Command} {sentence.Description}");
            foreach (var token in new Tokens(text))
            {
                var likeness = LikenessOf(matcher, text[token]);
                if (likeness < best && ManualWords.Sureness(likeness, matcher.Word) > 0)
                {
                    best = likeness;
                    found = sentence;
                }
            }
        }

        if (found is null)
        {
            return;
        }

        Missing.Remove(matcher.Word);
        Guesses.RemoveAll(guess => guess.Typed == matcher.Word);
        words.RemoveAll(word => word.Matcher == matcher);
        words.Add(new SoughtWord(matcher, best < Likeness.Prefix ? Likeness.Prefix : best));
        if (!FromManual.Exists(known => known.Description == found.Description))
        {
            FromManual.Add(found);
        }
    }

    private sealed record SoughtWord(WordMatcher Matcher, Likeness Likeness);

    /// <param name="Origins">For each character of the folded text and for its end, the offset in the original.</param>
    private sealed record Reading(string Text, List<int> Origins)
    {
        public Range Origin(Range folded) =>
            Origins[folded.Start]..Math.Max(Origins[folded.End], Origins[folded.End.Value - 1] + 1);
    }
}
