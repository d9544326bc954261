using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Search.Index;

/// <summary>
/// The parts of an index file, in order. A `…Starts` section has one offset more than there are items.
/// </summary>
public enum Section
{
    /// <summary>The file's params and warnings.</summary>
    Extras,
    RowStarts,
    Rows,

    /// <summary>Sorted ids and name hashes, and the row of each.</summary>
    Keys,
    KeyRows,

    /// <summary>Two bytes a row: the number of words in its description, and in its command.</summary>
    Lengths,
    TermStarts,

    /// <summary>The sorted vocabulary. Each tag is in it too, behind a `#`.</summary>
    Terms,
    TermLetters,
    TermStems,
    PostingStarts,
    Postings,
    TextStarts,

    /// <summary>Each row's folded name, description, command and tags in UTF-8, with a NUL around each.</summary>
    Texts,

    /// <summary>The length and hash of each row's text in the file. Empty for a small file.</summary>
    Outline,
    LinkStarts,

    /// <summary>Lists of this index's rows. Only that of <see cref="ManualWords"/> has any.</summary>
    Links,

    /// <summary>One for each page before this section.</summary>
    Checksums,
}

/// <summary>Where in a snippet a word stands.</summary>
[Flags]
public enum Fields
{
    Description = 1,
    Command = 2,
    NameOrTag = 4,
    Program = 8,
}

/// <summary>A row that has a term, and in which fields. Packed, since an index holds millions.</summary>
internal readonly record struct Posting(uint Packed)
{
    private const int FieldBits = 4;
    private const uint FieldMask = (1 << FieldBits) - 1;

    public Posting(int row, Fields fields)
        : this(((uint)row << FieldBits) | (uint)fields) { }

    public int Row => (int)(Packed >> FieldBits);

    public Fields Fields => (Fields)(Packed & FieldMask);
}

[InlineArray((int)Section.Checksums + 1)]
internal struct SectionTable
{
    private (int Start, int Length) first;
}

[StructLayout(LayoutKind.Sequential)]
internal struct IndexHeader
{
    /// <summary>
    /// Raise this whenever the same file would give another index: a change of layout, folding, tokens,
    /// stems or reading.
    /// </summary>
    public const long CurrentFormat = 4;
    public const int PageSize = 4096;

    public long Format;
    public FileStamp Source;
    public SectionTable Sections;
    public ulong Checksum;

    public readonly ulong ComputeChecksum() =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(new ReadOnlySpan<IndexHeader>(in this))[..^sizeof(ulong)]);

    /// <summary>The page's number goes into its checksum, so that a page in the wrong place fails too.</summary>
    public static uint PageChecksum(ReadOnlySpan<byte> page, int number) => (uint)XxHash3.HashToUInt64(page, number);

    /// <summary>Negative, unlike any id.</summary>
    public static long NameKey(string name) =>
        (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(Folding.Fold(name))) | long.MinValue;
}
