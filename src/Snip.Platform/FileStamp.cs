using System.Runtime.InteropServices;

namespace Snip.Platform;

/// <summary>What tells that a file has changed without reading it. Times are nanoseconds since 1970.</summary>
public readonly record struct FileStamp(long Size, long Inode, long Modified, long Changed, long Type)
{
    internal const int StatusLength = 256;

    private const long Second = 1_000_000_000;
    private const long FineClockTick = Second / 80;
    private const long CoarseClockTick = 2 * Second;

    // The top four bits of a file's mode are its type.
    private const int TypeShift = 12;
    private const int RegularFile = 8;

    /// <summary>Not a pipe or a device, which reading could wait on for ever.</summary>
    public bool IsRegularFile => Type == RegularFile;

    /// <summary>
    /// Whether any later write is sure to give another stamp. A second write within the file system's clock tick would
    /// not: that is some milliseconds on most, and two seconds on those that keep no fractions.
    /// </summary>
    public bool IsSettled
    {
        get
        {
            var now = (DateTime.UtcNow - DateTime.UnixEpoch).Ticks * TimeSpan.NanosecondsPerTick;
            var keepsFractions = Changed % Second != 0;
            return Math.Abs(now - Changed) > (keepsFractions ? FineClockTick : CoarseClockTick);
        }
    }

    /// <summary>The stamp of the file behind any links; null if there is none.</summary>
    public static unsafe FileStamp? Of(string path)
    {
        // The numbers below are the offsets of fields in `struct stat` on macOS and `struct statx` on Linux.
        var status = stackalloc byte[StatusLength];
        long Long(int offset) => *(long*)(status + offset);
        long Time(int offset) => (Long(offset) * Second) + *(uint*)(status + offset + 8);
        int TypeInMode(int offset) => *(ushort*)(status + offset) >> TypeShift;

        if (!ReadStatus(path, status))
        {
            return null;
        }

        return OperatingSystem.IsMacOS()
            ? new FileStamp(Size: Long(96), Inode: Long(8), Modified: Time(48), Changed: Time(64), TypeInMode(4))
            : new FileStamp(Size: Long(40), Inode: Long(32), Modified: Time(112), Changed: Time(96), TypeInMode(28));
    }

    internal static unsafe bool ReadStatus(string path, byte* status)
    {
        if (OperatingSystem.IsMacOS())
        {
            var isArm = RuntimeInformation.ProcessArchitecture == Architecture.Arm64;
            return (isArm ? Libc.StatMacArm(path, status) : Libc.StatMacIntel(path, status)) == 0;
        }

        // Unlike stat, statx has one layout on every processor.
        const int WorkingFolder = -100;
        const uint BasicFieldsAndBirth = 0xfff;
        return Libc.StatLinux(WorkingFolder, path, 0, BasicFieldsAndBirth, status) == 0;
    }
}
