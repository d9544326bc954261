namespace Snip.Platform;

/// <summary>Whose a file or folder is, and when it was made.</summary>
/// <param name="Born">1970 on a file system that does not keep this.</param>
public sealed record FileOrigin(uint User, uint Group, DateTime Born)
{
    /// <summary>That of the file behind any links; null if there is none.</summary>
    public static unsafe FileOrigin? Of(string path)
    {
        var status = stackalloc byte[FileStamp.StatusLength];
        if (!FileStamp.ReadStatus(path, status))
        {
            return null;
        }

        // The numbers are the offsets of fields in `struct stat` on macOS and `struct statx` on Linux.
        var ids = (uint*)(status + (OperatingSystem.IsMacOS() ? 16 : 20));
        var ticks =
            (*(long*)(status + 80) * TimeSpan.TicksPerSecond) + (*(uint*)(status + 88) / TimeSpan.NanosecondsPerTick);
        return new FileOrigin(ids[0], ids[1], DateTime.UnixEpoch.AddTicks(ticks));
    }
}
