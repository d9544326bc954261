namespace Snip.Platform.Text;

/// <summary>Counts, lists and quotations as messages word them.</summary>
public static class MessageText
{
    public const int MostListed = 5;

    public static string Count(long number, string noun) => number == 1 ? $"1 {noun}" : $"{number:N0} {noun}s";

    /// <summary>The first few, as in "a, b, c, d, e and 7 more".</summary>
    public static string Few(IReadOnlyList<string> items)
    {
        var listed = string.Join(", ", items.Take(MostListed));
        return items.Count > MostListed ? $"{listed} and {items.Count - MostListed:N0} more" : listed;
    }

    /// <summary>The start of a text's first line, for naming it in a message.</summary>
    public static string Excerpt(string text, int length = 50)
    {
        var lineEnd = text.AsSpan().IndexOfAny('\r', '\n');
        var end = Math.Min(lineEnd >= 0 ? lineEnd : text.Length, length);
        if (end == text.Length)
        {
            return text;
        }

        if (end > 0 && char.IsLowSurrogate(text[end]))
        {
            end--;
        }

        return text[..end] + "…";
    }
}
