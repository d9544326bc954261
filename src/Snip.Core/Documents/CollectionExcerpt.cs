using System.Text;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.Documents;

/// <summary>
/// A collection without most of the snippets that were parsed before and have not changed since. What is left is a
/// small document like any other, and the skipped text goes back in untouched.
/// </summary>
public sealed class CollectionExcerpt
{
    // The last two snippets show how a new one is laid out.
    private const int ShownAtEnd = 2;

    private readonly TextFile whole;
    private readonly List<Gap> gaps;

    private CollectionExcerpt(CollectionDocument document, TextFile whole, List<Gap> gaps)
    {
        Document = document;
        this.whole = whole;
        this.gaps = gaps;
    }

    public CollectionDocument Document { get; }

    public static CollectionExcerpt Whole(CollectionDocument document) => new(document, document.File, []);

    /// <summary>The whole file after snippets were appended to the excerpt, or removed from it.</summary>
    /// <param name="removed">By their indexes in the excerpt.</param>
    public TextFile PutBack(CollectionDocument edited, IReadOnlyList<int> removed)
    {
        if (gaps.Count == 0)
        {
            return edited.File;
        }

        var starts = CollectionOutline.SnippetStarts(edited)
            ?? throw new InvalidOperationException("the changed list has lost its shape");
        var pieces = new List<ReadOnlyMemory<char>>();
        var done = 0;
        foreach (var gap in gaps)
        {
            var place = starts[gap.Before - removed.Count(index => index < gap.Before)];
            pieces.Add(edited.File.Text.AsMemory(done..place));
            pieces.Add(whole.Text.AsMemory(gap.Start..gap.End));
            done = place;
        }

        pieces.Add(edited.File.Text.AsMemory(done));
        return whole with { Text = Join(pieces) };
    }

    /// <summary>Null if nothing can be skipped, or there is a fault, whose line only a whole reading finds.</summary>
    /// <param name="outline">Of the file as it was when it was last parsed.</param>
    /// <param name="wanted">The rows of that outline which must be in the excerpt.</param>
    internal static CollectionExcerpt? Cut(TextFile file, string path, CollectionOutline outline, HashSet<int> wanted)
    {
        var gaps = FindGaps(outline, outline.FindIn(file.Text), wanted);
        if (gaps.Count == 0)
        {
            return null;
        }

        var shown = new StringBuilder();
        var seams = new List<int>();
        var done = 0;
        foreach (var gap in gaps)
        {
            shown.Append(file.Text, done, gap.Start - done);
            seams.Add(shown.Length);
            done = gap.End;
        }

        shown.Append(file.Text.AsSpan(done));
        var document = CollectionDocument.ParseIfSound((file with { Text = $"{shown}" }).ToBytes(), path);
        if (document is null || file.Encoding is not UTF8Encoding)
        {
            return null;
        }

        // The skipped text holds whole snippets only if the parser starts one at each seam.
        var starts = CollectionOutline.SnippetStarts(document) ?? [];
        var followers = seams.ConvertAll(seam => starts.BinarySearch(seam));
        var eachIsBetweenSnippets = followers.TrueForAll(index => index > 0);
        if (!eachIsBetweenSnippets)
        {
            return null;
        }

        var placed = gaps.Zip(followers, (gap, follower) => gap with { Before = follower });
        return new CollectionExcerpt(document, file, [.. placed]);
    }

    /// <summary>All of the file's snippets.</summary>
    /// <param name="earlier">Those that the outline was made with.</param>
    internal List<Snippet> AllSnippets(Snippet[] earlier)
    {
        var all = Document.Snippets.ToList();
        foreach (var gap in Enumerable.Reverse(gaps))
        {
            all.InsertRange(gap.Before, earlier.AsSpan(gap.FirstRow..gap.EndRow));
        }

        return all;
    }

    /// <summary>The outline of the whole file as it is now.</summary>
    /// <param name="earlier">The one that this was cut by.</param>
    public CollectionOutline Outline(CollectionOutline earlier)
    {
        var parts = CollectionOutline.Of(Document).Parts.ToList();
        foreach (var gap in Enumerable.Reverse(gaps))
        {
            parts.InsertRange(gap.Before, earlier.Parts.AsSpan(gap.FirstRow..gap.EndRow));
        }

        return new CollectionOutline([.. parts]);
    }

    // A change touches the comments and blank lines beside it, so its neighbours are never skipped.
    private static List<Gap> FindGaps(CollectionOutline outline, int?[] places, HashSet<int> wanted)
    {
        bool IsUntouched(int row) => places[row] is not null && !wanted.Contains(row);
        bool JoinsNext(int row) =>
            IsUntouched(row) && IsUntouched(row + 1) && places[row] + outline.Parts[row].Length == places[row + 1];

        var gaps = new List<Gap>();
        for (var row = 1; row < places.Length - ShownAtEnd; row++)
        {
            if (!JoinsNext(row - 1) || !JoinsNext(row))
            {
                continue;
            }

            var end = places[row + 1]!.Value;
            if (gaps is [.., var last] && last.EndRow == row)
            {
                gaps[^1] = last with { EndRow = row + 1, End = end };
            }
            else
            {
                gaps.Add(new Gap(row, row + 1, places[row]!.Value, end));
            }
        }

        return gaps;
    }

    private static string Join(List<ReadOnlyMemory<char>> pieces) =>
        string.Create(pieces.Sum(piece => piece.Length), pieces, (text, all) =>
        {
            foreach (var piece in all)
            {
                piece.Span.CopyTo(text);
                text = text[piece.Length..];
            }
        });

    /// <summary>A run of skipped snippets: their rows in the outline, and their place in the whole text.</summary>
    private readonly record struct Gap(int FirstRow, int EndRow, int Start, int End)
    {
        /// <summary>The index in the excerpt of the snippet that follows.</summary>
        public int Before { get; init; }
    }
}
