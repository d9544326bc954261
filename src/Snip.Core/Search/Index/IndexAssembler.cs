using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Snip.Platform;

namespace Snip.Core.Search.Index;

/// <summary>Lays an index's sections out behind its header, and adds the checksums. Each is copied only once.</summary>
internal sealed class IndexAssembler
{
    private const int SectionAlignment = 8;
    private static readonly int HeaderSize = Unsafe.SizeOf<IndexHeader>();

    private readonly List<(int Start, Func<ReadOnlySpan<byte>> Bytes)> sections = [];
    private IndexHeader header;
    private int length = HeaderSize;

    public void Add<T>(Section section, List<T> items)
        where T : unmanaged => Add(section, () => MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(items)));

    public void Add<T>(Section section, ReadOnlyMemory<T> items)
        where T : unmanaged => Add(section, () => MemoryMarshal.AsBytes(items.Span));

    /// <summary>The index, pinned so that it can be read like a mapped one.</summary>
    public byte[] Finish(FileStamp stamp)
    {
        var pageCount = (length + IndexHeader.PageSize - 1) / IndexHeader.PageSize;
        header.Sections[(int)Section.Checksums] = (length, pageCount * sizeof(uint));
        var file = GC.AllocateArray<byte>(length + (pageCount * sizeof(uint)), pinned: true);
        sections.ForEach(section => section.Bytes().CopyTo(file.AsSpan(section.Start)));

        var checksums = MemoryMarshal.Cast<byte, uint>(file.AsSpan(length));
        for (var page = 0; page < pageCount; page++)
        {
            // The header is left out of the first page's checksum: it has its own.
            var start = Math.Max(page * IndexHeader.PageSize, HeaderSize);
            var end = Math.Min((page + 1) * IndexHeader.PageSize, length);
            checksums[page] = IndexHeader.PageChecksum(file.AsSpan(start..end), page);
        }

        header.Format = IndexHeader.CurrentFormat;
        header.Source = stamp;
        header.Checksum = header.ComputeChecksum();
        MemoryMarshal.Write(file, in header);
        return file;
    }

    private void Add(Section section, Func<ReadOnlySpan<byte>> bytes)
    {
        var size = bytes().Length;
        header.Sections[(int)section] = (length, size);
        sections.Add((length, bytes));
        length += (size + SectionAlignment - 1) / SectionAlignment * SectionAlignment;
    }
}
