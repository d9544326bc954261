using System.IO.Hashing;
using System.Text;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Core.Search.Index;

/// <summary>
/// Keeps an index for each collection file. The cache is disposable: whatever is wrong with it only costs time.
/// </summary>
internal sealed class IndexCache(string folder)
{
    private const int LargeFile = 1 << 18;
    private static readonly TimeSpan LongestKept = TimeSpan.FromDays(180);

    private bool isSwept;

    public static CollectionIndex InMemory(CollectionFile file, IndexContent content) =>
        new(file, new IndexPages(IndexBuilder.Build(content, stamp: default)));

    public CollectionIndex Open(CollectionFile file)
    {
        var stored = FileStamp.Of(file.Path) is { } stamp
            ? IndexPages.Map(PathFor(file), stamp, () => Rebuild(file))
            : null;
        return new CollectionIndex(file, stored ?? new IndexPages(Rebuild(file)));
    }

    public void Refresh(CollectionFile file, CollectionDocument written)
    {
        if (FileStamp.Of(file.Path) is { Size: > LargeFile })
        {
            Rebuild(file, written);
        }
    }

    private string PathFor(CollectionFile file) =>
        Path.Combine(folder, $"{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(file.Path)):x16}.index");

    /// <param name="likely">Spares the parsing, if the file still holds exactly this.</param>
    private byte[] Rebuild(CollectionFile file, CollectionDocument? likely = null)
    {
        var stamp = FileStamp.Of(file.Path);

        // A file read within the clock tick of its last write could be written again under the same stamp. For a large
        // one, waiting out
        // the tick is cheaper than building twice.
        if (stamp is { IsSettled: false, Size: > LargeFile })
        {
            Thread.Sleep(15);
        }

        var settled = stamp?.IsSettled == true;
        LongCommandCheck.Run(file.Path);
        var bytes = Files.Read(file.Path);
        var document =
            likely is not null && FileChange.Same(likely.File.ToBytes(), bytes)
                ? likely
                : CollectionDocument.Parse(bytes, file.Path);
        var index = IndexBuilder.Build(IndexContent.Of(document), stamp ?? default);
        if (settled && FileStamp.Of(file.Path) == stamp)
        {
            Store(PathFor(file), index);
        }

        return index;
    }

    private void Store(string path, byte[] index)
    {
        try
        {
            AtomicFile.Write(path, index, durable: false);
            if (isSwept)
            {
                return;
            }

            // Once is enough: listing the folder for each of many files would take quadratic time.
            isSwept = true;
            AtomicFile.Sweep(folder, TimeSpan.FromMinutes(10));
            foreach (
                var old in Directory
                    .GetFiles(folder, "*.index")
                    .Where(old => DateTime.UtcNow - File.GetLastWriteTimeUtc(old) > LongestKept)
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
