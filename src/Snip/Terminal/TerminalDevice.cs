using System.Runtime.InteropServices;
using Snip.Platform;

namespace Snip.Terminal;

internal readonly record struct Size(int Columns, int Rows);

/// <summary>
/// The terminal's modes and size. `termios` is laid out differently on each system, so it is kept as bytes
/// that only libc reads.
/// </summary>
internal sealed unsafe partial class TerminalDevice
{
    // TCSANOW. TCSAFLUSH would throw away keys that were typed ahead.
    private const int AtOnce = 0;

    // TIOCGWINSZ.
    private const uint GetSizeOnLinux = 0x5413;
    private const uint GetSizeOnMac = 0x40087468;

    private const int DefaultColumns = 80;
    private const int DefaultRows = 24;

    private readonly byte[] original = new byte[256];

    private TerminalDevice(Descriptor descriptor) => Descriptor = descriptor;

    public Descriptor Descriptor { get; }

    /// <summary>Whether the terminal says that it understands no escape sequences.</summary>
    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool IsTerminal(Descriptor descriptor) => IsATerminal(descriptor.Number) == 1;

    /// <summary>The controlling terminal, whatever the standard streams are; null if there is none.</summary>
    public static TerminalDevice? Open()
    {
        if (Descriptor.Open("/dev/tty", writable: true) is { } controlling)
        {
            return new TerminalDevice(controlling);
        }

        return IsTerminal(Descriptor.Input) ? new TerminalDevice(Descriptor.Input) : null;
    }

    /// <summary>
    /// The same terminal, opened by its own name where that is known. A program may pass the name on, as emacsclient
    /// does, and to a daemon /dev/tty means nothing.
    /// </summary>
    public Descriptor OpenByName()
    {
        foreach (var stream in (Descriptor[])[Descriptor.Error, Descriptor.Input, Descriptor.Output])
        {
            var isOurs = IsTerminal(stream) && ForegroundJob.IsControllingTerminal(stream);
            var name = isOurs ? Marshal.PtrToStringUTF8(TerminalName(stream.Number)) : null;
            if (name is not (null or "/dev/tty") && Descriptor.Open(name, writable: true) is { } named)
            {
                return named;
            }
        }

        return Descriptor;
    }

    public static Size SizeOf(Descriptor descriptor)
    {
        var size = stackalloc ushort[4];

        if (OperatingSystem.IsMacOS() && RuntimeInformation.ProcessArchitecture == Architecture.Arm64)
        {
            // Here a variadic argument goes on the stack. Six zeros use up the registers, so that it does.
            _ = ControlOnStack(descriptor.Number, GetSizeOnMac, 0, 0, 0, 0, 0, 0, size);
        }
        else
        {
            _ = Control(descriptor.Number, OperatingSystem.IsMacOS() ? GetSizeOnMac : GetSizeOnLinux, size);
        }

        var rows = size[0];
        var columns = size[1];
        return new Size(columns > 0 ? columns : DefaultColumns, rows > 0 ? rows : DefaultRows);
    }

    /// <summary>No echo, no lines, and no signals from keys: Ctrl-C and Ctrl-Z arrive as bytes.</summary>
    public void EnterRawMode()
    {
        _ = GetAttributes(Descriptor.Number, original);
        byte[] raw = [.. original];
        MakeRaw(raw);
        _ = SetAttributes(Descriptor.Number, AtOnce, raw);
    }

    public void RestoreMode() => _ = SetAttributes(Descriptor.Number, AtOnce, original);

    [LibraryImport("libc", EntryPoint = "isatty")]
    private static partial int IsATerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "ttyname")]
    private static partial nint TerminalName(int descriptor);

    [LibraryImport("libc", EntryPoint = "tcgetattr")]
    private static partial int GetAttributes(int descriptor, Span<byte> attributes);

    [LibraryImport("libc", EntryPoint = "tcsetattr")]
    private static partial int SetAttributes(int descriptor, int when, ReadOnlySpan<byte> attributes);

    [LibraryImport("libc", EntryPoint = "cfmakeraw")]
    private static partial void MakeRaw(Span<byte> attributes);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Control(int descriptor, nuint request, ushort* size);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int ControlOnStack(
        int descriptor,
        nuint request,
        nint x2,
        nint x3,
        nint x4,
        nint x5,
        nint x6,
        nint x7,
        ushort* size
    );
}
