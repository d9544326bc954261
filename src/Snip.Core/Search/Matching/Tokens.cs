using System.Globalization;

namespace Snip.Core.Search.Matching;

/// <summary>
/// The words of a folded text. Where a script has no spaces, each pair of neighbouring characters is a word.
/// </summary>
internal ref struct Tokens(ReadOnlySpan<char> text)
{
    /// <summary>Longer runs are hashes and keys; their start is enough to find them.</summary>
    public const int Longest = 40;

    private readonly ReadOnlySpan<char> text = text;
    private int next;

    public Range Current { get; private set; }

    public static bool IsSpaceless(char character) =>
        character is (>= '\u0E00' and <= '\u0EFF') or (>= '\u2E80' and <= '\uD7FF') or (>= '\uF900' and <= '\uFAFF');

    public readonly Tokens GetEnumerator() => this;

    public bool MoveNext()
    {
        while (next < text.Length && !IsWordCharacter(text[next]))
        {
            next++;
        }

        if (next == text.Length)
        {
            return false;
        }

        var start = next++;
        if (IsSpaceless(text[start]))
        {
            var paired = Continues(next, spaceless: true);
            Current = start..(paired ? next + 1 : next);
            if (paired && !Continues(next + 1, spaceless: true))
            {
                // The last character of the run is in this pair already.
                next++;
            }

            return true;
        }

        while (Continues(next, spaceless: false))
        {
            next++;
        }

        Current = start..Math.Min(next, start + Longest);
        return true;
    }

    private static bool IsWordCharacter(char character) =>
        char.IsLetterOrDigit(character)
        || (
            character > 0x7f
            && char.GetUnicodeCategory(character)
                is UnicodeCategory.NonSpacingMark
                    or UnicodeCategory.SpacingCombiningMark
        );

    private readonly bool Continues(int at, bool spaceless) =>
        at < text.Length && IsWordCharacter(text[at]) && IsSpaceless(text[at]) == spaceless;
}
