using System.Runtime.InteropServices;

namespace Snip.Platform;

/// <summary>Reading within the size limit, private folders, and errors that name the path and the cause.</summary>
public static class Files
{
    public const UnixFileMode PrivateFile = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private const int MayExecute = 1;
    private const int MayWrite = 2;

    public static byte[] Read(string path) =>
        ReadIfThere(path) ?? throw new SnipException($"cannot read {path}: there is no such file");

    /// <summary>
    /// Null only where there is no such file; an unreadable one is an error, never taken for a missing one.
    /// </summary>
    public static byte[]? ReadIfThere(string path)
    {
        const int NoEntry = 2;
        if (Descriptor.Open(path) is not { } file)
        {
            if (Libc.LastError == NoEntry)
            {
                return null;
            }

            throw new SnipException($"cannot read {path}: {Lower(Libc.LastErrorText)}");
        }

        try
        {
            if (Directory.Exists(path))
            {
                throw new SnipException($"cannot read {path}: it is a folder");
            }

            using var stream = new FileStream(new(file.Number, ownsHandle: false), FileAccess.Read, bufferSize: 0);
            if (stream.CanSeek && stream.Length > 0)
            {
                Limits.CheckFileLength(path, stream.Length);
                var whole = new byte[stream.Length];
                var count = stream.ReadAtLeast(whole, whole.Length, throwOnEndOfStream: false);
                return count == whole.Length ? whole : whole[..count];
            }

            var piped = file.ReadUpTo(Limits.FileBytes);
            Limits.CheckFileLength(path, piped.Length);
            return piped;
        }
        catch (IOException failure)
        {
            throw new SnipException($"cannot read {path}: {Cause(failure)}", failure);
        }
        finally
        {
            file.Close();
        }
    }

    /// <summary>Stops soon after passing the limit: a longer result says that there was too much.</summary>
    public static byte[] ReadStart(string path, int limit)
    {
        if (Directory.Exists(path) || Descriptor.Open(path) is not { } file)
        {
            return Read(path);
        }

        var bytes = file.ReadUpTo(limit);
        file.Close();
        return bytes;
    }

    public static bool StartsWith(string path, ReadOnlySpan<byte> start) =>
        ReadStart(path, start.Length).AsSpan().StartsWith(start);

    /// <summary>Creates the folder and its missing parents, each private to the user.</summary>
    public static void CreateFolder(string path)
    {
        if (!Directory.Exists(path))
        {
            if (Path.GetDirectoryName(path) is { Length: > 0 } parent)
            {
                CreateFolder(parent);
            }

            using var asOwner = HomeOwner.ActAt(path);
            Directory.CreateDirectory(path, PrivateFile | UnixFileMode.UserExecute);
        }
    }

    public static void Delete(string path)
    {
        using var asOwner = HomeOwner.ActAt(path);
        File.Delete(path);
    }

    /// <summary>With all that is in it, if it exists.</summary>
    public static void DeleteFolder(string path)
    {
        if (Directory.Exists(path))
        {
            using var asOwner = HomeOwner.ActAt(path);
            Directory.Delete(path, recursive: true);
        }
    }

    /// <summary>For leftovers and caches, which do no harm if they cannot be deleted.</summary>
    public static void TryDelete(string path)
    {
        try
        {
            Delete(path);
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            // The next sweep tries again.
        }
    }

    /// <summary>The files in a folder whose names end so. None if the folder cannot be read.</summary>
    public static string[] EndingIn(string suffix, string folder)
    {
        try
        {
            return Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + suffix) : [];
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            return [];
        }
    }

    /// <summary>Deletes those of them that have been untouched for this long.</summary>
    public static void Sweep(string suffix, string folder, TimeSpan age)
    {
        foreach (var file in EndingIn(suffix, folder))
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(file) >= age)
            {
                TryDelete(file);
            }
        }
    }

    internal static FileStream OpenPrivate(string path, FileMode mode) =>
        new(
            path,
            new FileStreamOptions
            {
                Mode = mode,
                Access = FileAccess.Write,
                Share = FileShare.ReadWrite,
                BufferSize = 0,
                UnixCreateMode = PrivateFile,
            }
        );

    /// <summary>The path behind all links, also where the last link points at a file that does not exist yet.</summary>
    public static unsafe string RealPath(string path)
    {
        const int MostLinks = 40;
        var resolved = stackalloc byte[4096];
        path = Path.Combine(Path.IsPathRooted(path) ? "" : Environment.CurrentDirectory, path);
        for (var links = 0; links < MostLinks; links++)
        {
            if (Libc.RealPath(path, resolved) is not null)
            {
                return Marshal.PtrToStringUTF8((nint)resolved)!;
            }

            var folder = RealPath(Path.GetDirectoryName(path)!);
            path = Path.Combine(folder, Path.GetFileName(path));
            if (new FileInfo(path).LinkTarget is not { } target)
            {
                return path;
            }

            path = Path.Combine(folder, target);
        }

        throw new SnipException($"cannot follow {path}: its links go round in a circle");
    }

    /// <summary>
    /// Whether a missing file only seems so, because it or a folder above it is a link to something unmounted or moved.
    /// </summary>
    public static bool IsBehindBrokenLink(string path)
    {
        if (FileStamp.Of(path) is not null)
        {
            return false;
        }

        if (new FileInfo(path).LinkTarget is not null)
        {
            return true;
        }

        return Path.GetDirectoryName(path) is { } folder && IsBehindBrokenLink(folder);
    }

    public static bool IsWritable(string path) => Libc.Access(path, MayWrite) == 0;

    public static bool IsProgram(string path) => Libc.Access(path, MayExecute) == 0 && !Directory.Exists(path);

    /// <summary>
    /// Whether the system refused a file operation. .NET reports a file size quota as an argument out of range.
    /// </summary>
    public static bool IsFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    /// <summary>The system's reason, without the path that .NET's messages repeat.</summary>
    public static string Cause(Exception failure) =>
        failure switch
        {
            UnauthorizedAccessException => "permission denied",
            ArgumentOutOfRangeException => "the file would be larger than the system allows",
            IOException { HResult: > 0 and < 256 } => Lower(Marshal.GetPInvokeErrorMessage(failure.HResult)),
            _ => Lower(failure.Message.TrimEnd('.')),
        };

    private static string Lower(string text) => text.Length == 0 ? text : char.ToLowerInvariant(text[0]) + text[1..];
}
