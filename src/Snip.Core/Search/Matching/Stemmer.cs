namespace Snip.Core.Search.Matching;

/// <summary>
/// Brings the inflections of an English word to one stem, after Porter's algorithm, less the rules that
/// join unrelated words.
/// </summary>
internal static class Stemmer
{
    private static readonly (string Suffix, string Replacement)[] Derivations =
    [
        ("ification", "ifi"),
        ("ization", "iz"),
        ("isation", "iz"),
        ("ational", "at"),
        ("ation", "at"),
        ("ator", "at"),
        ("ability", ""),
        ("ibility", ""),
        ("ivity", "iv"),
        ("ically", "ic"),
        ("ical", "ic"),
        ("iness", "i"),
        ("ness", ""),
        ("ly", ""),
        ("ise", "iz"),
    ];

    private static readonly string[] Endings =
    [
        "ement",
        "ment",
        "ance",
        "ence",
        "ency",
        "enci",
        "able",
        "ible",
        "ent",
        "ive",
        "ion",
        "ate",
        "at",
        "ize",
        "iz",
        "al",
        "er",
        "or",
    ];

    public static string Stem(string word)
    {
        if (word.Length < 3 || word.AsSpan().ContainsAnyExceptInRange('a', 'z'))
        {
            return word;
        }

        word = WithoutTense(Singular(Irregular(word)));
        foreach (var (suffix, replacement) in Derivations)
        {
            if (word.EndsWith(suffix, StringComparison.Ordinal) && word.Length - suffix.Length > 3)
            {
                word = word[..^suffix.Length] + replacement;
                break;
            }
        }

        foreach (var ending in Endings)
        {
            if (word.EndsWith(ending, StringComparison.Ordinal) && Syllables(word.AsSpan(..^ending.Length)) > 1)
            {
                word = word[..^ending.Length];
                break;
            }
        }

        return word switch
        {
            [_, _, .., 'y'] when !IsVowel(word, word.Length - 2) => word[..^1] + "i",
            [.. var rest, 'e']
                when Syllables(rest) > 1 || (Syllables(rest) == 1 && rest.Length > 2 && !EndsShort(rest)) => rest,
            [.. var rest, 'l', 'l'] when Syllables(rest + "l") > 1 => word[..^1],
            [.., 'i', 'o', 'n'] when word.Length > 7 => word[..^3],
            _ => word,
        };
    }

    /// <summary>FNV-1a of the stem: the index keeps this for each word.</summary>
    public static uint Hash(string word)
    {
        var hash = 2166136261;
        foreach (var character in Stem(word))
        {
            hash = (hash ^ character) * 16777619;
        }

        return hash;
    }

    private static string Irregular(string word) =>
        word switch
        {
            "ran" => "run",
            "made" => "make",
            "built" => "build",
            "sent" => "send",
            "found" => "find",
            "shown" => "show",
            "written" or "wrote" => "write",
            "hidden" => "hide",
            "broken" => "break",
            "indices" => "index",
            "children" => "child",
            "using" or "used" or "usage" => "use",
            "adding" or "added" => "add",
            "creation" => "create",
            "aliases" or "alias" => "aliass",
            "statuses" => "status",
            _ => word,
        };

    private static string Singular(string word) =>
        word switch
        {
            [.., 's', 's', 'e', 's'] or [_, _, .., 'i', 'e', 's'] or [.., 'x', 'e', 's'] => word[..^2],
            [_, _, .., not ('s' or 'u' or 'i'), 's'] => word[..^1],
            _ => word,
        };

    private static string WithoutTense(string word)
    {
        var rest = word switch
        {
            [.., not 'e', 'e', 'd'] => word[..^2],
            [.., 'i', 'n', 'g'] => word[..^3],
            _ => "",
        };
        if (rest.Length < 2 || !rest.Any("aeiouy".Contains))
        {
            return word;
        }

        // "running" gives "run", but "pulling" keeps both its letters l.
        if (rest[^1] == rest[^2] && rest[^1] is not ('l' or 's' or 'z' or 'f' or 'e'))
        {
            return rest[..^1];
        }

        // "making" gives "make", and "updating" gives "update".
        var isShort = Syllables(rest) == 1 && EndsShort(rest);
        var lostAnE = isShort || rest is [.., 'a', 't'] or [.., 'b', 'l'] or [.., 'i', 'z' or 's' or 'v'];
        return lostAnE ? rest + "e" : rest;
    }

    private static bool IsVowel(ReadOnlySpan<char> word, int at) =>
        word[at] is 'a' or 'e' or 'i' or 'o' or 'u' || (word[at] == 'y' && at > 0 && !IsVowel(word, at - 1));

    // How often a consonant follows a vowel: Porter's measure.
    private static int Syllables(ReadOnlySpan<char> word)
    {
        var count = 0;
        for (var at = 1; at < word.Length; at++)
        {
            count += IsVowel(word, at - 1) && !IsVowel(word, at) ? 1 : 0;
        }

        return count;
    }

    private static bool EndsShort(string word) =>
        word is [_, _, .., not ('w' or 'x' or 'y')]
        && !IsVowel(word, word.Length - 1)
        && IsVowel(word, word.Length - 2)
        && !IsVowel(word, word.Length - 3);
}
