using System.Buffers;

namespace Snip.History.Learning;

/// <summary>The start and the end that several words share, such as `logs/` and `.txt`.</summary>
internal readonly record struct Affixes(string Prefix, string Suffix)
{
    private const int ShortestNameBeforeNumber = 4;

    // As a value by itself this would be quoted, and so no longer be the home folder.
    private const string Home = "~";

    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./:@=,+"
    );

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789._-");

    /// <summary>Whether the text can stand bare beside a placeholder.</summary>
    public static bool NeedsNoQuotes(ReadOnlySpan<char> text)
    {
        var afterHome = text.StartsWith("~/") ? text[Home.Length..] : text;
        return !afterHome.ContainsAnyExcept(PlainCharacters);
    }

    /// <summary>
    /// The longest that are cut at punctuation, such as a slash or a dot, and leave some of each word between them.
    /// </summary>
    /// <param name="fixedStart">The words share at least this much.</param>
    public static Affixes Of(IReadOnlyList<string> words, int fixedStart)
    {
        var first = words[0];
        var room = words.Min(word => word.Length) - 1;
        var prefix = Math.Min(room, words.Min(word => first.AsSpan().CommonPrefixLength(word)));
        var suffix = 0;
        while (suffix < room - fixedStart && words.All(word => word[^(suffix + 1)] == first[^(suffix + 1)]))
        {
            suffix++;
        }

        while (suffix > 0 && !IsSuffix(words, suffix))
        {
            suffix--;
        }

        prefix = Math.Min(prefix, room - suffix);
        while (prefix > fixedStart && !IsPrefix(words, prefix, suffix))
        {
            prefix--;
        }

        return new Affixes(first[..prefix], first[^suffix..]);
    }

    /// <summary>What a word has between these; null if it does not start and end so.</summary>
    public string? Middle(string word)
    {
        var fits =
            word.Length > Prefix.Length + Suffix.Length
            && word.StartsWith(Prefix, StringComparison.Ordinal)
            && word.EndsWith(Suffix, StringComparison.Ordinal)
            && word.AsSpan(0, word.Length - Suffix.Length) is not Home;
        return fits ? word[Prefix.Length..^Suffix.Length] : null;
    }

    private static bool IsSuffix(IReadOnlyList<string> words, int length)
    {
        var suffix = words[0].AsSpan()[^length..];

        // A dot before a digit is inside a version or an address.
        var startsAtJoint = suffix is ['/' or ':' or '@', ..] or ['.', not (>= '0' and <= '9'), ..];
        return startsAtJoint && NeedsNoQuotes(suffix) && words.All(word => word[..^length] != Home);
    }

    private static bool IsPrefix(IReadOnlyList<string> words, int length, int suffix)
    {
        var prefix = words[0].AsSpan(0, length);
        if (!NeedsNoQuotes(prefix) || prefix is "/" or "./" or "../" or "~/" or [.., ':', '/'] or [.., ':', '/', '/'])
        {
            return false;
        }

        if (prefix[^1] is '/' or '@' or '=' || (prefix[^1] == ':' && words[0][length] != '/'))
        {
            return true;
        }

        // As in backup-2026-12-20.tar
        return prefix[^1] is '-' or '_'
            && length >= ShortestNameBeforeNumber
            && char.IsLetter(prefix[^2])
            && words.All(word => !word.AsSpan()[length..^suffix].ContainsAnyExcept(NumberCharacters));
    }
}
