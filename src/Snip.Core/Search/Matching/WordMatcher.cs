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

    // One of 64 bits for each stem that the word may stand for, which rules out most terms at once.
    private readonly ulong stemFilter;

    public WordMatcher(string word)
    {
        Word = word;
        letters = Letters(word);
        stem = Stemmer.Hash(word);
        var (same, near) = Synonyms.Of(word);
        synonyms = [.. same];
        related = [.. near];
        stemFilter = same.Concat(near).Aggregate(FilterBit(stem), (filter, hash) => filter | FilterBit(hash));

        // Another digit is another number, not a typo.
        isFuzzy = !Tokens.IsSpaceless(word[0]) && !word.All(char.IsDigit);
    }

    public string Word { get; }

    /// <summary>The library or the history has this very word, or it names a program.</summary>
    public bool IsRealWord { get; set; }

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
        || (stemFilter & FilterBit(termStem)) != 0;

    /// <summary>A real word is no slip for another: `pull` is not `null`.</summary>
    public bool RulesOut(Likeness likeness) => IsRealWord && likeness is Likeness.Typo or Likeness.Loose;

    public Likeness Compare(ReadOnlySpan<char> term, uint termLetters, uint termStem)
    {
        var hasAllLetters = (letters & ~termLetters) == 0;
        var starts = hasAllLetters && term.StartsWith(Word);
        if (starts && term.Length == Word.Length)
        {
            return Likeness.Same;
        }

        if (termStem == stem)
        {
            return Likeness.Inflection;
        }

        if (starts)
        {
            return Likeness.Prefix;
        }

        var squeezed = hasAllLetters && isFuzzy && Word.Length > 1 ? Squeezed(term) : Likeness.None;
        if (squeezed == Likeness.NoVowels)
        {
            return Likeness.NoVowels;
        }

        var mayBeSynonym = (stemFilter & FilterBit(termStem)) != 0;
        if (mayBeSynonym && synonyms.AsSpan().Contains(termStem))
        {
            return Likeness.Synonym;
        }

        var mayBeTypo = isFuzzy && Word.Length >= 3 && BitOperations.PopCount(letters & ~termLetters) <= 1;
        if (mayBeTypo && IsOneEditApart(Word, term))
        {
            return Likeness.Typo;
        }

        var mayBeInside = hasAllLetters && (Word.Length >= 3 || Tokens.IsSpaceless(Word[0]));
        if (mayBeInside && term.Contains(Word, StringComparison.Ordinal))
        {
            return Likeness.Inside;
        }

        if (mayBeSynonym && related.AsSpan().Contains(termStem))
        {
            return Likeness.Related;
        }

        return mayBeTypo && IsMistypedStart(term) ? Likeness.Loose : squeezed;
    }

    private static ulong FilterBit(uint stemHash) => 1UL << (int)(stemHash % 64);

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
        if (left.Length > right.Length)
        {
            return left[1..].SequenceEqual(right);
        }

        if (left.Length < right.Length)
        {
            return right[1..].SequenceEqual(left);
        }

        if (left.IsEmpty || left[1..].SequenceEqual(right[1..]))
        {
            return true;
        }

        var isSwap = left.Length > 1 && left[0] == right[1] && left[1] == right[0];
        return isSwap && left[2..].SequenceEqual(right[2..]);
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
        var typed = 0;
        var consonantsSkipped = 0;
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

        if (typed < Word.Length)
        {
            return Likeness.None;
        }

        var skippedOnlyPlural = consonantsSkipped == 1 && term[^1] == 's' && Word.Length > 2;
        if (consonantsSkipped == 0 || skippedOnlyPlural)
        {
            return Likeness.NoVowels;
        }

        var isLoose = Word.Length >= 3 && term[0] == Word[0] && consonantsSkipped <= Word.Length + 1;
        return isLoose ? Likeness.Loose : Likeness.None;
    }
}
