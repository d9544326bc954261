using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Documents;

/// <summary>
/// A sound collection's text, cut into one part for each snippet. A part runs from its snippet's dash to the next
/// one's, so the first and the last also hold what stands around the list.
/// </summary>
public sealed class CollectionOutline(CollectionOutline.Part[] parts)
{
    public static CollectionOutline None { get; } = new([]);

    public Part[] Parts => parts;

    /// <summary>Empty for a document that cannot be cut.</summary>
    public static CollectionOutline Of(CollectionDocument document)
    {
        var text = document.File.Text;
        var starts = SnippetStarts(document) ?? [];
        var parts = new Part[starts.Count];
        for (var row = 0; row < parts.Length; row++)
        {
            var start = row == 0 ? 0 : starts[row];
            var end = row + 1 < starts.Count ? starts[row + 1] : text.Length;
            parts[row] = Part.Of(text.AsSpan(start..end));
        }

        return new CollectionOutline(parts);
    }

    /// <summary>
    /// Where each snippet's first line starts. Null unless every snippet's text means the same without the others.
    /// </summary>
    public static List<int>? SnippetStarts(CollectionDocument document)
    {
        // Warnings name their lines, and a code page is guessed from the whole file.
        if (document is not { List: { IsFlow: false } list, Warnings: [], File.Encoding: UTF8Encoding })
        {
            return null;
        }

        var text = document.File.Text;
        var mayHaveDirective = text.AsSpan(0, document.Root!.Start).Contains("%TAG", StringComparison.Ordinal);
        if (mayHaveDirective || NewItem.HasAlias(document.Root))
        {
            return null;
        }

        var layout = new YamlLayout(text);
        var starts = new List<int>(list.Items.Count);
        for (var index = 0; index < list.Items.Count; index++)
        {
            var dash = layout.Dash(list, index);
            if (!layout.StartsLine(dash) || text[dash] != '-')
            {
                return null;
            }

            starts.Add(layout.LineStart(dash));
        }

        return starts;
    }

    /// <summary>
    /// Where each part is in a later version of the text. Null for those from the first change to the last.
    /// </summary>
    public int?[] FindIn(string text)
    {
        var places = new int?[parts.Length];
        var rest = text.AsSpan();
        var restStart = 0;
        var first = 0;
        while (first < parts.Length && parts[first].IsAtStartOf(rest))
        {
            places[first] = restStart;
            restStart += (int)parts[first].Length;
            rest = text.AsSpan(restStart);
            first++;
        }

        for (var last = parts.Length - 1; last >= first && parts[last].IsAtEndOf(rest); last--)
        {
            rest = rest[..^(int)parts[last].Length];
            places[last] = restStart + rest.Length;
        }

        return places;
    }

    /// <param name="Length">As wide as the hash, so that a stored part has no padding.</param>
    public readonly record struct Part(long Length, ulong Hash)
    {
        public static Part Of(ReadOnlySpan<char> text) =>
            new(text.Length, XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text)));

        public bool IsAtStartOf(ReadOnlySpan<char> text) => Length <= text.Length && Of(text[..(int)Length]) == this;

        public bool IsAtEndOf(ReadOnlySpan<char> text) => Length <= text.Length && Of(text[^(int)Length..]) == this;
    }
}
