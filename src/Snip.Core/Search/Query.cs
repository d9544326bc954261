using Snip.Core.Search.Matching;
using Snip.Platform.Text;

namespace Snip.Core.Search;

/// <summary>
/// A word to look for loosely. One with punctuation in it, or in a script without spaces, has several parts or none.
/// </summary>
public sealed record QueryWord(string Text, IReadOnlyList<WordMatcher> Parts)
{
    public bool IsPlain => Parts is [var only] && only.Word.Length == Text.Length;
}

/// <summary>Text that a snippet must have, or must not, exactly so but for case and accents.</summary>
public sealed record QueryText(string Text, bool AtStart, bool AtEnd, bool Negated);

/// <param name="MayBeUnfinished">Typed in a query, where it also stands for the tags that start so, unless one is
/// exactly so.</param>
public sealed record QueryTag(string Tag, bool Negated, bool MayBeUnfinished);

public sealed class Query
{
    private const int MostWords = 32;
    private const int MostParts = 16;

    private readonly List<QueryWord> words = [];
    private readonly List<QueryText> texts = [];
    private readonly List<QueryTag> tags = [];

    /// <param name="exact">Takes each word as if it had a `'` before it.</param>
    public Query(string text, IEnumerable<string>? requiredTags = null, bool exact = false)
    {
        Text = text.Trim();
        tags.AddRange(
            requiredTags?.Select(tag => new QueryTag(Folding.Fold(tag), Negated: false, MayBeUnfinished: false)) ?? []
        );

        // As in fzf, a backslash keeps a space inside a word.
        var typed = Folding
            .Fold(text)
            .Replace(@"\ ", "\0", StringComparison.Ordinal)
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        foreach (var word in typed.Distinct().Take(MostWords))
        {
            Add(word.Replace('\0', ' '), exact);
        }
    }

    public string Text { get; }

    public IReadOnlyList<QueryWord> Words => words;

    public IReadOnlyList<QueryText> Texts => texts;

    public IReadOnlyList<QueryTag> Tags => tags;

    public bool IsEmpty => words.Count + texts.Count + tags.Count == 0;

    public bool IsForHistoryAlone { get; init; }

    /// <summary>Tells the query which of its words exist, so that those are not taken for slips.</summary>
    public void Recognize(Func<string, bool> exists)
    {
        foreach (var part in words.SelectMany(word => word.Parts))
        {
            part.IsRealWord = part.IsRealWord || exists(part.Word);
        }
    }

    private void Add(string word, bool exact)
    {
        // An operator alone is one whose word is still to be typed.
        if (word is "!" or "'" or "^" or "#")
        {
            return;
        }

        var negated = word is ['!', _, ..];
        word = negated ? word[1..] : word;
        if (word is ['#', var first, ..] && char.IsLetterOrDigit(first))
        {
            tags.Add(new QueryTag(word[1..], negated, MayBeUnfinished: true));
            return;
        }

        var quoted = word is ['\'', _, ..];
        var atStart = word is ['^', _, ..];
        var atEnd = word.Length > 1 && word.EndsWith('$') && word is not ("'$" or "^$");
        if (quoted || atStart || atEnd || negated || exact)
        {
            var closed = word is ['\'', _, .., '\''];
            var start = quoted || atStart ? 1 : 0;
            var end = atEnd || closed ? word.Length - 1 : word.Length;
            texts.Add(new QueryText(word[start..end], atStart, atEnd, negated));
            return;
        }

        var parts = new List<WordMatcher>();
        for (var tokens = new Tokens(word); parts.Count < MostParts && tokens.MoveNext(); )
        {
            parts.Add(new WordMatcher(word[tokens.Current]));
        }

        words.Add(new QueryWord(word, parts));
    }
}
