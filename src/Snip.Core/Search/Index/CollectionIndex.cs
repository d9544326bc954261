using System.IO.Hashing;
using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Snippets;

namespace Snip.Core.Search.Index;

/// <summary>One collection, as search reads it.</summary>
public sealed class CollectionIndex
{
    private readonly IndexPages pages;

    public CollectionIndex(CollectionFile file, IndexPages pages)
    {
        File = file;
        this.pages = pages;
        using var extras = Reader(pages.Read<byte>(Section.Extras));
        Params = RowFormat.ReadParams(extras);
        Warnings = RowFormat.ReadTexts(extras);
    }

    public CollectionFile File { get; }

    public IReadOnlyDictionary<string, Param> Params { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The number of this collection's first row among all that are searched together.</summary>
    public int FirstRow { get; set; }

    /// <summary>It is someone else's collection, which ranks below the user's own.</summary>
    public bool IsImported { get; set; }

    /// <summary>It was imported from a repository, so it also ranks below the user's history.</summary>
    public bool IsPublic { get; set; }

    /// <summary>Null until the manual has been read, which another thread may do.</summary>
    public ManualWords? Manual { get; set; }

    public int Count => pages.Count<int>(Section.RowStarts) - 1;

    public ReadOnlySpan<byte> Lengths => pages.Read<byte>(Section.Lengths);

    public ReadOnlySpan<int> TermStarts => pages.Read<int>(Section.TermStarts);

    public ReadOnlySpan<char> Terms => pages.Read<char>(Section.Terms);

    public ReadOnlySpan<uint> TermLetters => pages.Read<uint>(Section.TermLetters);

    public ReadOnlySpan<uint> TermStems => pages.Read<uint>(Section.TermStems);

    public ReadOnlySpan<int> PostingStarts => pages.Read<int>(Section.PostingStarts);

    public ReadOnlySpan<int> LinkStarts => pages.Read<int>(Section.LinkStarts);

    public ReadOnlySpan<int> Links => pages.Read<int>(Section.Links);

    public CollectionOutline Outline => new(pages.Read<CollectionOutline.Part>(Section.Outline).ToArray());

    internal ReadOnlySpan<Posting> Postings(int term) =>
        pages.Item<Posting>(Section.PostingStarts, Section.Postings, term);

    public Snippet Row(int row)
    {
        using var reader = Reader(pages.Item<byte>(Section.RowStarts, Section.Rows, row));
        return RowFormat.Read(reader);
    }

    /// <summary>In UTF-8. It is much quicker to get than the whole row.</summary>
    public ReadOnlySpan<byte> FoldedCommand(int row)
    {
        const int NulsBefore = 3;
        var rest = pages.Item<byte>(Section.TextStarts, Section.Texts, row);
        for (var passed = 0; passed < NulsBefore; passed++)
        {
            rest = rest[(rest.IndexOf((byte)0) + 1)..];
        }

        return rest[..rest.IndexOf((byte)0)];
    }

    public Snippet[] AllRows()
    {
        using var reader = Reader(pages.Read<byte>(Section.Rows));
        return [.. Enumerable.Range(0, Count).Select(_ => RowFormat.Read(reader))];
    }

    /// <summary>It changes when a command does, or its place.</summary>
    public long HashOfIds()
    {
        var ofKeys = (long)XxHash3.HashToUInt64(pages.Read<byte>(Section.Keys));
        return (long)XxHash3.HashToUInt64(pages.Read<byte>(Section.KeyRows), seed: ofKeys);
    }

    /// <summary>The rows with this id or name hash, in file order.</summary>
    public List<int> RowsWithKey(long key)
    {
        var rows = new List<int>();
        var count = pages.Count<long>(Section.Keys);
        long KeyAt(int at) => pages.Read<long>(Section.Keys, at, 1)[0];
        for (var at = FirstNotBefore(count, at => KeyAt(at) < key); at < count && KeyAt(at) == key; at++)
        {
            rows.Add(pages.Read<int>(Section.KeyRows, at, 1)[0]);
        }

        rows.Sort();
        return rows;
    }

    /// <summary>Every id and name hash, with its row's number among all collections.</summary>
    public IEnumerable<(long Key, int Row)> AllKeys()
    {
        var rows = pages.Read<int>(Section.KeyRows).ToArray().Select(row => FirstRow + row);
        return pages.Read<long>(Section.Keys).ToArray().Zip(rows);
    }

    /// <summary>The rows whose id the other index has too, by their numbers among all collections.</summary>
    public List<int> RowsSharedWith(CollectionIndex other)
    {
        var ours = pages.Read<long>(Section.Keys);
        var theirs = other.pages.Read<long>(Section.Keys);
        var rows = new List<int>();
        var at = 0;
        foreach (var key in theirs)
        {
            while (at < ours.Length && ours[at] < key)
            {
                at++;
            }

            if (at < ours.Length && ours[at] == key)
            {
                rows.Add(FirstRow + pages.Read<int>(Section.KeyRows, at, 1)[0]);
            }
        }

        return rows;
    }

    public IEnumerable<int> NamedRows()
    {
        // Each row has one id; the other keys are names. Those are negative, so they are sorted first.
        var nameCount = pages.Count<long>(Section.Keys) - Count;
        return pages.Read<int>(Section.KeyRows, 0, nameCount).ToArray().Order();
    }

    public bool HasTerm(string word) => TermsStartingWith(word).FirstOrDefault().Text == word;

    /// <summary>Whether a row has the word, or what the manual says of a row.</summary>
    public bool Knows(string word) => HasTerm(word) || Manual?.Has(word) == true;

    public IEnumerable<(int Term, string Text)> TermsStartingWith(string prefix)
    {
        var count = pages.Count<uint>(Section.TermStems);
        for (
            var term = FirstNotBefore(count, at => Term(at).SequenceCompareTo(prefix) < 0);
            term < count && Term(term).StartsWith(prefix);
            term++
        )
        {
            yield return (term, Term(term).ToString());
        }
    }

    /// <summary>Adds the rows whose folded text holds these bytes, by their numbers among all collections.</summary>
    public void FindText(ReadOnlySpan<byte> wanted, List<int> rows)
    {
        var texts = pages.Read<byte>(Section.Texts);
        var starts = pages.Read<int>(Section.TextStarts);
        for (var row = 0; row < starts.Length; row++)
        {
            var offset = texts[starts[row]..].IndexOf(wanted);
            if (offset < 0)
            {
                return;
            }

            var found = starts[row] + offset;
            while (starts[row + 1] <= found)
            {
                row++;
            }

            rows.Add(FirstRow + row);
        }
    }

    private static BinaryReader Reader(ReadOnlySpan<byte> bytes) => new(new MemoryStream(bytes.ToArray()));

    /// <summary>Binary search: the first index below the count at which the condition is false.</summary>
    public static int FirstNotBefore(int count, Func<int, bool> isBefore)
    {
        var low = 0;
        var high = count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (isBefore(middle))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private ReadOnlySpan<char> Term(int term) => pages.Item<char>(Section.TermStarts, Section.Terms, term);
}
