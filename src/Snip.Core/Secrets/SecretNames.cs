using System.Collections.Concurrent;
using Snip.Core.Templates.Codecs;
using Snip.Platform;

namespace Snip.Core.Secrets;

/// <summary>What a value must look like to be a secret, given what stands before it.</summary>
internal enum Needs
{
    /// <summary>It is never one.</summary>
    Never,

    /// <summary>Long and random, as after `key=`.</summary>
    Key,

    /// <summary>Letters and digits, as after `PASSWORD_OLD=`.</summary>
    Mixture,
    Anything,
}

/// <summary>Knows a secret by the name of its placeholder, variable, flag or field.</summary>
public static class SecretNames
{
    private static readonly Dictionary<string, HashSet<string>> Lists = EmbeddedFiles
        .Lines(typeof(SecretNames).Assembly, "secret-names.txt")
        .Select(line => line.Split(": "))
        .GroupBy(row => row[0], row => row[1].Split(' '))
        .ToDictionary(kind => kind.Key, kind => kind.SelectMany(words => words).ToHashSet());

    private static readonly string[] Endings =
    [
        .. Lists["part"],
        .. Lists["ending"],
        .. Lists["key"].Select(kind => kind + "key"),
    ];

    // A history has the same few flags again and again.
    private static readonly ConcurrentDictionary<string, Needs> Judged = [];

    public static bool Includes(string name) => Includes(WordsOf(name));

    internal static Needs Judge(string typed) => Judged.GetOrAdd(typed, JudgeAnew);

    /// <summary>A name for the placeholder that takes the value's place, which marks it as secret.</summary>
    internal static string ForPlaceholder(string typed)
    {
        var name = Casing.JoinWords(typed, '-');
        var fits =
            Includes(name) && char.IsAsciiLetter(name[0]) && !name.EndsWith("authorization", StringComparison.Ordinal);
        var isKey = name.EndsWith("key", StringComparison.Ordinal);
        return fits ? name : (isKey ? "secret-key" : "token");
    }

    internal static bool IsHarmlessValue(string value) => Lists["value"].Contains(value.ToLowerInvariant());

    internal static bool SpeakOfHashes(string text) => WordsOf(text).Exists(Lists["hash"].Contains);

    private static Needs JudgeAnew(string typed)
    {
        var words = WordsOf(typed);
        var isHarmless =
            typed is "PWD" or "OLDPWD"
            || words.Exists(Lists["switch"].Contains)
            || Lists["harmless"].Overlaps([string.Concat(words.TakeLast(2)), .. words.TakeLast(1)]);
        if (words.Count == 0 || isHarmless)
        {
            return Needs.Never;
        }

        if (Includes(words))
        {
            // Of a connection string only the password is secret.
            return words is [.., "connection", "string"]
                ? Needs.Key
                : (EndsAsSecret(words) ? Needs.Anything : Needs.Mixture);
        }

        if (typed.EndsWith("_KEY", StringComparison.Ordinal))
        {
            return Needs.Anything;
        }

        return Lists["doubtful"].Contains(words[^1]) ? Needs.Key : Needs.Never;
    }

    private static List<string> WordsOf(string name) =>
        [
            .. Casing
                .JoinWords(name, ' ')
                .Split(' ')
                .Select(word => word.AsSpan().TrimEnd("0123456789").ToString())
                .Where(word => word.Length > 0)
                .Select(word => Lists["lookalike"].Contains(word) ? "-" : word),
        ];

    private static bool Includes(List<string> words)
    {
        if (words.Count == 0 || Lists["about"].Contains(words[^1]) || words is ["max" or "min" or "num", "tokens"])
        {
            return false;
        }

        return words.Exists(Lists["word"].Contains)
            || Lists["part"].Any(string.Concat(words).Contains)
            || EndsAsSecret(words);
    }

    private static bool EndsAsSecret(List<string> words)
    {
        var joined = string.Concat(words);
        return Lists["last"].Contains(words[^1])
            || Lists["word"].Contains(words[^1])
            || Array.Exists(Endings, ending => joined.EndsWith(ending, StringComparison.Ordinal))
            || (words.Count is > 1 and < 10 && Lists["form"].Contains(words[^1]) && EndsAsSecret(words[..^1]));
    }
}
