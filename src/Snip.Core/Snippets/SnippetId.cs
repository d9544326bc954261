using System.IO.Hashing;
using System.Text;

namespace Snip.Core.Snippets;

/// <summary>
/// 40 bits of the command's hash, as eight letters and digits. Use counts and users' scripts depend on
/// it, so it never changes.
/// </summary>
public readonly record struct SnippetId(long Value)
{
    private const int Length = 8;
    private const int BitsPerDigit = 5;
    private const int DigitMask = (1 << BitsPerDigit) - 1;
    private const int UnusedBits = 64 - (Length * BitsPerDigit);

    // Base 32 without the letters that look like digits.
    private const string Digits = "0123456789abcdefghjkmnpqrstvwxyz";

    public static SnippetId Of(string command) =>
        new((long)(XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(command)) >> UnusedBits));

    public static SnippetId? Parse(ReadOnlySpan<char> text)
    {
        long value = 0;
        foreach (var character in text)
        {
            if (Digits.IndexOf(character) is not (>= 0 and var digit))
            {
                return null;
            }

            value = (value << BitsPerDigit) | (long)digit;
        }

        return text.Length == Length ? new SnippetId(value) : null;
    }

    public override string ToString() => string.Create(Length, Value, static (text, value) =>
        {
            for (var at = Length - 1; at >= 0; at--)
            {
                text[at] = Digits[(int)(value & DigitMask)];
                value >>= BitsPerDigit;
            }
        });
}
