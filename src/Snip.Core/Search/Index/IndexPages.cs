using System.Runtime.CompilerServices;
using Snip.Platform;

namespace Snip.Core.Search.Index;

/// <summary>
/// An index's bytes. Each page of a stored one is checked when it is first read, so opening costs the same at any size.
/// </summary>
public sealed unsafe class IndexPages
{
    private readonly IndexHeader header;
    private readonly Func<byte[]>? rebuild;
    private readonly Lock verifying = new();
    private bool[]? verified;
    private byte* start;

    // Pinned by the builder, and held here so that `start` stays valid.
    private byte[]? built;

    public IndexPages(byte[] built)
    {
        Adopt(built);
        header = *(IndexHeader*)start;
    }

    private IndexPages(byte* mapped, Func<byte[]> rebuild)
    {
        start = mapped;
        header = *(IndexHeader*)mapped;
        verified = new bool[header.Sections[(int)Section.Checksums].Length / sizeof(uint)];
        this.rebuild = rebuild;
    }

    /// <summary>
    /// The stored index, if it is whole and was made from the file as it is now. The mapping lasts as
    /// long as the process.
    /// </summary>
    /// <param name="source">Null takes an index of any version of the file.</param>
    /// <param name="rebuild">Makes the same index anew, should a page turn out to be damaged.</param>
    public static IndexPages? Map(string path, FileStamp? source, Func<byte[]> rebuild)
    {
        if (Descriptor.Open(path) is not { } file)
        {
            return null;
        }

        try
        {
            IndexHeader header = default;
            if (
                file.Read(new Span<byte>(&header, sizeof(IndexHeader))) < sizeof(IndexHeader)
                || header.Format != IndexHeader.CurrentFormat
                || (source is not null && header.Source != source)
                || header.Checksum != header.ComputeChecksum()
            )
            {
                return null;
            }

            const int Readable = 1;
            const int Private = 2;
            const int MapFailed = -1;
            var length = header.Sections[(int)Section.Checksums].Start + header.Sections[(int)Section.Checksums].Length;
            if (RandomAccess.GetLength(new(file.Number, ownsHandle: false)) < length)
            {
                return null;
            }

            var mapped = Libc.Map(null, (nuint)length, Readable, Private, file.Number, 0);
            return mapped == (byte*)MapFailed ? null : new IndexPages(mapped, rebuild);
        }
        finally
        {
            file.Close();
        }
    }

    public int Count<T>(Section section)
        where T : unmanaged => header.Sections[(int)section].Length / sizeof(T);

    public ReadOnlySpan<T> Read<T>(Section section)
        where T : unmanaged => Read<T>(section, 0, Count<T>(section));

    public ReadOnlySpan<T> Read<T>(Section section, int index, int count)
        where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)(index + count), (uint)Count<T>(section));
        var offset = header.Sections[(int)section].Start + (index * sizeof(T));
        var end = offset + (count * sizeof(T));
        for (var page = offset / IndexHeader.PageSize; page * IndexHeader.PageSize < end; page++)
        {
            if (verified?[page] == false)
            {
                Verify(page);
            }
        }

        return new ReadOnlySpan<T>(start + offset, count);
    }

    /// <summary>One item of a section whose items differ in length.</summary>
    public ReadOnlySpan<T> Item<T>(Section starts, Section section, int index)
        where T : unmanaged
    {
        var bounds = Read<int>(starts, index, 2);
        return Read<T>(section, bounds[0], bounds[1] - bounds[0]);
    }

    private void Verify(int page)
    {
        // The thread that reads the manual may have got here first.
        using var held = verifying.EnterScope();
        if (verified is null)
        {
            return;
        }

        var checksums = header.Sections[(int)Section.Checksums].Start;
        var from = Math.Max(page * IndexHeader.PageSize, sizeof(IndexHeader));
        var bytes = new ReadOnlySpan<byte>(start + from, Math.Min((page + 1) * IndexHeader.PageSize, checksums) - from);
        if (IndexHeader.PageChecksum(bytes, page) == ((uint*)(start + checksums))[page])
        {
            verified[page] = true;
            return;
        }

        // What was read so far was sound, and the new bytes are the same, so the reader can simply go on.
        Adopt(rebuild!());
        if (((IndexHeader*)start)->Checksum != header.Checksum)
        {
            throw new SnipException("a collection changed while its index was being repaired; try again");
        }
    }

    private void Adopt(byte[] bytes)
    {
        built = bytes;
        start = (byte*)Unsafe.AsPointer(ref built[0]);
        verified = null;
    }
}
