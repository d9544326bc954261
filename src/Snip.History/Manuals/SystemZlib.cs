using System.Buffers;
using System.Runtime.InteropServices;

namespace Snip.History.Manuals;

/// <summary>
/// Starting gzip takes ten times as long as unpacking a page, and GZipStream would link a copy of zlib into snip,
/// which Debian forbids.
/// </summary>
internal static partial class SystemZlib
{
    private const string Library = "libz.so.1";

    private static readonly bool IsInstalled = NativeLibrary.TryLoad(Library, out _);

    /// <returns>Nothing for a file that is damaged or too large; null if the system has no zlib.</returns>
    public static byte[]? Unpack(string path, int mostBytes)
    {
        if (!IsInstalled)
        {
            return null;
        }

        // The `e` keeps the file from the programs that other threads start.
        var file = Open(path, "rbe");
        var buffer = ArrayPool<byte>.Shared.Rent(mostBytes);
        var length = Read(file, buffer, mostBytes);
        var isWhole = Close(file) == 0 && length >= 0 && length < mostBytes;
        var bytes = isWhole ? buffer[..length] : [];
        ArrayPool<byte>.Shared.Return(buffer);
        return bytes;
    }

    [LibraryImport(Library, EntryPoint = "gzopen", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Open(string path, string mode);

    [LibraryImport(Library, EntryPoint = "gzread")]
    private static partial int Read(nint file, [Out] byte[] buffer, int length);

    [LibraryImport(Library, EntryPoint = "gzclose")]
    private static partial int Close(nint file);
}
