using Snip.Shells.Reading;

namespace Snip.Core.Secrets;

/// <summary>Finds where a part of a word's value was typed.</summary>
internal sealed class TypedPlaces
{
    // For each character of the value, the offset behind it in the word's text.
    private readonly List<int> ends = [0];

    public TypedPlaces(Word word)
    {
        Word = word;
        foreach (var character in word.Value)
        {
            // A line end or a tab may have been typed as an escape.
            var rest = word.Text.AsSpan(ends[^1]);
            var ahead = char.IsControl(character) ? rest.IndexOfAny(character, '\\', '`') : rest.IndexOf(character);
            if (ahead < 0)
            {
                break;
            }

            ends.Add(Math.Min(ends[^1] + ahead + (rest[ahead] == character ? 1 : 2), word.Text.Length));
        }
    }

    public Word Word { get; }

    /// <summary>The place in the line, without which the word's quotes still pair. In doubt, the whole word.</summary>
    public SecretSpan Of(SecretSpan inValue)
    {
        var text = Word.Text;
        var whole = inValue with { Start = Word.Start, End = Word.End };
        if (inValue.End >= ends.Count)
        {
            return whole;
        }

        var (start, end) = (ends[inValue.Start], ends[inValue.End]);
        while (start < ends[inValue.Start + 1] - 1 && text[start] is not ('\\' or '`'))
        {
            start++;
        }

        foreach (var quote in "'\"")
        {
            var typed = text.AsSpan(start..end);
            var asText = Word.Value.AsSpan(inValue.Start..inValue.End).Count(quote);

            // PowerShell doubles a quote that is text.
            var areDoubled = typed.Count(quote) == 2 * asText && typed.Count([quote, quote]) == asText;
            if (areDoubled || int.IsEvenInteger(typed.Count(quote) - asText))
            {
                continue;
            }

            if (text.AsSpan(end).StartsWith(quote))
            {
                end++;
            }
            else if (text.AsSpan(0, start).EndsWith(quote))
            {
                start--;
            }
            else
            {
                return whole;
            }
        }

        return inValue with
        {
            Start = Word.Start + start,
            End = Word.Start + end,
        };
    }
}
