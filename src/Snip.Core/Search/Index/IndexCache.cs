using System.IO.Hashing;
using System.Text;
using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Platform;

namespace Snip.Core.Search.Index;

/// <summary>
/// Keeps an index for each collection file. The cache is disposable: whatever is wrong with it only costs time.
/// </summary>
public sealed class IndexCache(string folder)
{
    private const int LargeFile = 1 << 18;
    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(180);

    private bool isSwept;

    public static CollectionIndex InMemory(CollectionFile file, IndexContent content) =>
        new(file, new IndexPages(IndexBuilder.Build(content, stamp: default)));

    public CollectionIndex Open(CollectionFile file)
    {
        var stored = FileStamp.Of(file.Path) is { } stamp
            ? IndexPages.Map(PathFor(folder, file.Path), stamp, () => Rebuild(file))
            : null;
        return new CollectionIndex(file, stored ?? new IndexPages(Rebuild(file)));
    }

    public static string PathFor(string folder, string collection) =>
        Path.Combine(folder, $"{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(collection)):x16}.index");

    /// <summary>Where a cache's file cannot be written, what is in memory serves as well.</summary>
    public static bool TryStore(string path, ReadOnlySpan<byte> bytes)
    {
        try
        {
            AtomicFile.Write(path, bytes, durable: false);
            return true;
        }
        catch (SnipException)
        {
            return false;
        }
    }

    private IndexContent Read(string path)
    {
        LongCommandCheck.Run(path);
        var bytes = Files.Read(path);
        if (bytes.Length <= LargeFile)
        {
            return IndexContent.Of(CollectionDocument.Parse(bytes, path));
        }

        if (new EarlierIndex(folder).Update(path, bytes) is { } updated)
        {
            return updated;
        }

        var document = CollectionDocument.Parse(bytes, path);
        return IndexContent.Of(document) with { Outline = CollectionOutline.Of(document) };
    }

    private byte[] Rebuild(CollectionFile file)
    {
        var stamp = FileStamp.Of(file.Path);

        // A file read within the clock tick of its last write could be written again under the same stamp. For a large
        // one, waiting out the tick is cheaper than building twice.
        if (stamp is { IsSettled: false, Size: > LargeFile })
        {
            Thread.Sleep(15);
        }

        var settled = stamp?.IsSettled == true;
        var index = IndexBuilder.Build(Read(file.Path), stamp ?? default);
        if (settled && FileStamp.Of(file.Path) == stamp)
        {
            Store(PathFor(folder, file.Path), index);
        }

        return index;
    }

    private void Store(string path, byte[] index)
    {
        // Sweeping once is enough: listing the folder for each of many files would take quadratic time.
        if (TryStore(path, index) && !isSwept)
        {
            isSwept = true;
            AtomicFile.Sweep(folder, TimeSpan.FromMinutes(10));
            Files.Sweep(".index", folder, LongestKept);
        }
    }
}
