using System.Runtime.InteropServices;

namespace Snip.Core.Platform;

/// <summary>What tells that a file has changed without reading it. Times are nanoseconds since 1970.</summary>
public readonly record struct FileStamp(long Size, long Inode, long Modified, long Changed, long Type)
{
    private const long Second = 1_000_000_000;

    /// <summary>Not a pipe or a device, which reading could wait on for ever.</summary>
    public bool IsRegularFile => Type == 8;

    /// <summary>
    /// Whether any later write is sure to give another stamp. A second write within the file system's clock tick would not:
    /// that is some milliseconds on most, and two seconds on those that keep no fractions.
    /// </summary>
    public bool IsSettled
    {
        get
        {
            var now = (DateTime.UtcNow - DateTime.UnixEpoch).Ticks * 100;
            return Math.Abs(now - Changed) > (Changed % Second == 0 ? 2 * Second : Second / 80);
        }
    }

    /// <summary>The stamp of the file behind any links; null if there is none.</summary>
    public static unsafe FileStamp? Of(string path)
    {
        var status = stackalloc byte[256];
        long Long(int offset) => *(long*)(status + offset);
        long Time(int offset) => (Long(offset) * Second) + *(uint*)(status + offset + 8);

        if (OperatingSystem.IsMacOS())
        {
            var result =
                RuntimeInformation.ProcessArchitecture == Architecture.Arm64
                    ? Libc.StatMacArm(path, status)
                    : Libc.StatMacIntel(path, status);
            return result == 0
                ? new FileStamp(Long(96), Long(8), Time(48), Time(64), *(ushort*)(status + 4) >> 12)
                : null;
        }

        // Unlike stat, statx has one layout on every processor.
        const int WorkingFolder = -100;
        const uint BasicFields = 0x7ff;
        return Libc.StatLinux(WorkingFolder, path, 0, BasicFields, status) == 0
            ? new FileStamp(Long(40), Long(32), Time(112), Time(96), *(ushort*)(status + 28) >> 12)
            : null;
    }
}
