using System.Numerics;

namespace Snip.Core.Search.Matching;

/// <summary>Compares one typed word with stored words.</summary>
public sealed class WordMatcher
{
    private readonly uint letters;
    private readonly uint stem;
    private readonly uint[] synonyms;
    private readonly uint[] related;
    private readonly bool isFuzzy;
    private readonly ulong stemFilter;

    public WordMatcher(string word)
    {
        Word = word;
        letters = Letters(word);
        stem = Stemmer.Hash(word);
        var (same, near) = Synonyms.Of(word);
        (synonyms, related) = ([.. same], [.. near]);
        stemFilter = same.Concat(near).Aggregate(1UL << (int)stem, (filter, hash) => filter | (1UL << (int)hash));

        // Another digit is another number, not a typo.
        isFuzzy = !Tokens.IsSpaceless(word[0]) && !word.All(char.IsDigit);
    }

    public string Word { get; }

    /// <summary>A bit for each letter that a word has, which rules out most pairs without reading them.</summary>
    public static uint Letters(ReadOnlySpan<char> word)
    {
        var letters = 0u;
        foreach (var character in word)
        {
            letters |= 1u << (character is >= 'a' and <= 'z' ? character - 'a' : 26 + (character % 6));
        }

        return letters;
    }

    public bool MayMatch(uint termLetters, uint termStem) =>
        BitOperations.PopCount(letters & ~termLetters) <= (Word.Length < 3 ? 0 : 1)
        || (stemFilter & (1UL << (int)termStem)) != 0;

    public Likeness Compare(ReadOnlySpan<char> term, uint termLetters, uint termStem)
    {
        var hasAllLetters = (letters & ~termLetters) == 0;
        var starts = hasAllLetters && term.StartsWith(Word);
        if (starts || termStem == stem)
        {
            return starts && term.Length == Word.Length ? Likeness.Same
                : termStem == stem ? Likeness.Inflection
                : Likeness.Prefix;
        }

        var squeezed = hasAllLetters && isFuzzy && Word.Length > 1 ? Squeezed(term) : Likeness.None;
        var mayBeSynonym = (stemFilter & (1UL << (int)termStem)) != 0;
        var mayBeTypo = isFuzzy && Word.Length >= 3 && BitOperations.PopCount(letters & ~termLetters) <= 1;
        return squeezed == Likeness.NoVowels ? squeezed
            : mayBeSynonym && synonyms.AsSpan().Contains(termStem) ? Likeness.Synonym
            : mayBeTypo && IsOneEditApart(Word, term) ? Likeness.Typo
            : hasAllLetters
            && (Word.Length >= 3 || Tokens.IsSpaceless(Word[0]))
            && term.Contains(Word, StringComparison.Ordinal)
                ? Likeness.Inside
            : mayBeSynonym && related.AsSpan().Contains(termStem) ? Likeness.Related
            : mayBeTypo && IsMistypedStart(term) ? Likeness.Loose
            : squeezed;
    }

    private static bool IsVowel(char character) => character is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    private static bool IsOneEditApart(ReadOnlySpan<char> typed, ReadOnlySpan<char> term)
    {
        if (Math.Abs(typed.Length - term.Length) > 1 || term.Length < 3)
        {
            return false;
        }

        var same = typed.CommonPrefixLength(term);
        var left = typed[same..];
        var right = term[same..];
        return left.Length != right.Length
            ? left.Length > right.Length
                ? left[1..].SequenceEqual(right)
                : right[1..].SequenceEqual(left)
            : left.IsEmpty
                || left[1..].SequenceEqual(right[1..])
                || (
                    left.Length > 1 && left[0] == right[1] && left[1] == right[0] && left[2..].SequenceEqual(right[2..])
                );
    }

    // A typo in a word that is not finished yet, or in one that is stored with an ending.
    private bool IsMistypedStart(ReadOnlySpan<char> term) =>
        Word.Length >= 5
        && term.Length >= Word.Length
        && term[0] == Word[0]
        && (
            IsOneEditApart(Word, term[..Word.Length])
            || IsOneEditApart(Word, term[..(Word.Length - 1)])
            || (term.Length > Word.Length && IsOneEditApart(Word, term[..(Word.Length + 1)]))
        );

    // The typed letters in order, from the term's first letter or its first consonant.
    private Likeness Squeezed(ReadOnlySpan<char> term)
    {
        var (typed, consonantsSkipped) = (0, 0);
        foreach (var character in term)
        {
            if (typed < Word.Length && character == Word[typed])
            {
                typed++;
            }
            else if (!IsVowel(character))
            {
                if (typed == 0)
                {
                    return Likeness.None;
                }

                consonantsSkipped++;
            }
        }

        return typed < Word.Length ? Likeness.None
            : consonantsSkipped == 0 || (consonantsSkipped == 1 && term[^1] == 's' && Word.Length > 2)
                ? Likeness.NoVowels
            : Word.Length >= 3 && term[0] == Word[0] && consonantsSkipped <= Word.Length + 1 ? Likeness.Loose
            : Likeness.None;
    }
}
