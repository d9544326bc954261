using System.IO.Hashing;
using System.Text;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Snippets;

namespace Snip.Core.Search.Index;

/// <summary>Keeps an index for each collection file. The cache is disposable: whatever is wrong with it only costs time.</summary>
internal sealed class IndexCache(string folder)
{
    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(180);

    public static CollectionIndex InMemory(CollectionFile file, CollectionDocument document) =>
        new(file, new IndexPages(IndexBuilder.Build(document, default)));

    public CollectionIndex Open(CollectionFile file)
    {
        var path = Path.Combine(folder, $"{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(file.Path)):x16}.index");
        var stored = FileStamp.Of(file.Path) is { } stamp ? IndexPages.Map(path, stamp, () => Rebuild(file, path)) : null;
        return new CollectionIndex(file, stored ?? new IndexPages(Rebuild(file, path)));
    }

    private byte[] Rebuild(CollectionFile file, string path)
    {
        var stamp = FileStamp.Of(file.Path);

        // A file read within the clock tick of its last write could be written again under the same stamp. For a large one, waiting out
        // the tick is cheaper than building twice.
        if (stamp is { IsSettled: false, Size: > 1 << 18 })
        {
            Thread.Sleep(15);
        }

        var settled = stamp?.IsSettled == true;
        var index = IndexBuilder.Build(CollectionDocument.Parse(Files.Read(file.Path), file.Path), stamp ?? default);
        if (settled && FileStamp.Of(file.Path) == stamp)
        {
            Store(path, index);
        }

        return index;
    }

    private void Store(string path, byte[] index)
    {
        try
        {
            AtomicFile.Write(path, index, durable: false);
            AtomicFile.Sweep(folder, TimeSpan.FromMinutes(10));
            foreach (
                var old in Directory.GetFiles(folder, "*.index").Where(old => DateTime.UtcNow - File.GetLastWriteTimeUtc(old) > LongestKept)
            )
            {
                File.Delete(old);
            }
        }
        catch (Exception failure) when (failure is SnipException || Files.IsFailure(failure))
        {
            // The index in memory serves as well.
        }
    }
}
