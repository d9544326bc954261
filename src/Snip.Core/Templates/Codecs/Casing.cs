using System.Text;

namespace Snip.Core.Templates.Codecs;

internal static class Casing
{
    public static string CapitalizeFirst(string text) =>
        text.Length > 0 && Rune.TryGetRuneAt(text, 0, out var first)
            ? Rune.ToUpperInvariant(first) + text[first.Utf16SequenceLength..]
            : text;

    /// <summary>A capital for each word, but none after a digit (1st) or a letter's apostrophe (it's).</summary>
    public static string Title(string text)
    {
        var title = new StringBuilder(text.Length);
        Rune previous = default,
            beforeThat = default;
        foreach (var rune in text.EnumerateRunes())
        {
            var continues = Rune.IsLetterOrDigit(previous) || (previous.Value == '\'' && Rune.IsLower(beforeThat));
            (beforeThat, previous) = (previous, continues ? Rune.ToLowerInvariant(rune) : Rune.ToUpperInvariant(rune));
            title.Append(previous.ToString());
        }

        return title.ToString();
    }

    /// <summary>The words in lower case. They part at punctuation and where camelCase or HTTPServer starts a new one.</summary>
    public static string JoinWords(string text, char separator)
    {
        Rune[] runes = [.. text.EnumerateRunes()];
        var joined = new StringBuilder(text.Length);
        bool InWord(int at) =>
            Rune.IsLetterOrDigit(runes[at]) || (!runes[at].IsAscii && PlaceholderGrammar.ContinuesName(runes[at]));
        for (var at = 0; at < runes.Length; at++)
        {
            if (InWord(at))
            {
                var startsWord =
                    joined.Length > 0
                    && (
                        !InWord(at - 1)
                        || (
                            Rune.IsUpper(runes[at])
                            && (!Rune.IsUpper(runes[at - 1]) || (at + 1 < runes.Length && Rune.IsLower(runes[at + 1])))
                        )
                    );
                joined.Append(separator, startsWord ? 1 : 0).Append(Rune.ToLowerInvariant(runes[at]).ToString());
            }
        }

        return joined.ToString();
    }
}
