using System.IO.Hashing;

namespace Snip.Platform;

/// <summary>Reads parts of a file that may change or go at any time. What cannot be read counts as empty.</summary>
public sealed class FileRanges(string path)
{
    private const int BlockBytes = 64 * 1024;

    public long Length => FileStamp.Of(path) is { IsRegularFile: true } stamp ? stamp.Size : 0;

    public byte[] Read(long start, int mostBytes)
    {
        var bytes = new byte[Math.Clamp(Length - start, 0, mostBytes)];
        if (bytes.Length == 0)
        {
            return [];
        }

        try
        {
            using var stream = OpenAt(start);
            Array.Resize(ref bytes, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
            return bytes;
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            return [];
        }
    }

    /// <summary>Null if the file does not reach that far. Takes little memory at any size.</summary>
    public ulong? Hash(long start, long end)
    {
        if (Length == 0)
        {
            return null;
        }

        try
        {
            using var stream = OpenAt(start);
            var hash = new XxHash3();
            var buffer = new byte[BlockBytes];
            for (var at = start; at < end; at += BlockBytes)
            {
                var block = buffer.AsSpan(0, (int)Math.Min(BlockBytes, end - at));
                stream.ReadExactly(block);
                hash.Append(block);
            }

            return hash.GetCurrentHashAsUInt64();
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            return null;
        }
    }

    private FileStream OpenAt(long start) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0) { Position = start };
}
