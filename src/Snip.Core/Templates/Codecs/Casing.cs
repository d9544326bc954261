using System.Text;
using Snip.Platform.Text;

namespace Snip.Core.Templates.Codecs;

public static class Casing
{
    public static string CapitalizeFirst(string text) =>
        text.Length > 0 && Rune.TryGetRuneAt(text, 0, out var first)
            ? Rune.ToUpperInvariant(first) + text[first.Utf16SequenceLength..]
            : text;

    /// <summary>A capital for each word, but none after a digit (1st) or a letter's apostrophe (it's).</summary>
    public static string Title(string text)
    {
        var title = new StringBuilder(text.Length);
        var previous = default(Rune);
        var beforeThat = default(Rune);
        foreach (var rune in text.EnumerateRunes())
        {
            var continues = Rune.IsLetterOrDigit(previous) || (previous.Value == '\'' && Rune.IsLower(beforeThat));
            beforeThat = previous;
            previous = continues ? Rune.ToLowerInvariant(rune) : Rune.ToUpperInvariant(rune);
            title.Append(previous.ToString());
        }

        return title.ToString();
    }

    /// <summary>The words in lower case. They part at punctuation, and as in camelCase or HTTPServer.</summary>
    public static string JoinWords(string text, char separator)
    {
        Rune[] runes = [.. text.EnumerateRunes()];
        var joined = new StringBuilder(text.Length);
        for (var at = 0; at < runes.Length; at++)
        {
            if (!IsInWord(runes[at]))
            {
                continue;
            }

            if (joined.Length > 0 && StartsWord(runes, at))
            {
                joined.Append(separator);
            }

            joined.Append(Rune.ToLowerInvariant(runes[at]).ToString());
        }

        return joined.ToString();
    }

    private static bool IsInWord(Rune rune) =>
        Rune.IsLetterOrDigit(rune) || (!rune.IsAscii && Identifier.CanContinue(rune));

    private static bool StartsWord(Rune[] runes, int at)
    {
        if (!IsInWord(runes[at - 1]))
        {
            return true;
        }

        var lowerFollows = at + 1 < runes.Length && Rune.IsLower(runes[at + 1]);
        return Rune.IsUpper(runes[at]) && (!Rune.IsUpper(runes[at - 1]) || lowerFollows);
    }
}
