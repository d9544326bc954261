namespace Snip.Platform;

/// <summary>
/// A file's next content, written beside it. Readers see the old file until <see cref="Commit"/>, and
/// then the new one, whole.
/// </summary>
public sealed class AtomicFile : IDisposable
{
    private const string Suffix = ".snip-tmp";

    private readonly string given;
    private readonly string target;
    private readonly string draft;
    private readonly bool durable;

    private AtomicFile(string path, bool durable)
    {
        given = path;
        target = Files.RealPath(path);
        this.durable = durable;
        draft = Path.Combine(Folder, $".{Environment.ProcessId}-{Random.Shared.Next():x}{Suffix}");
    }

    private string Folder => Path.GetDirectoryName(target)!;

    /// <param name="durable">Whether to wait for the disk. Caches and counters need not.</param>
    public static void Write(string path, ReadOnlySpan<byte> content, bool durable = true)
    {
        using var file = Prepare(path, content, durable);
        file.Commit();
    }

    public static AtomicFile Prepare(string path, ReadOnlySpan<byte> content, bool durable = true)
    {
        var file = new AtomicFile(path, durable);
        try
        {
            file.WriteDraft(content);
            return file;
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            file.Dispose();
            throw file.Failed(failure);
        }
    }

    /// <summary>Removes the drafts that killed writers left, those untouched for this long.</summary>
    public static void Sweep(string folder, TimeSpan age) => Files.Sweep(Suffix, folder, age);

    public void Commit()
    {
        try
        {
            using var asOwner = HomeOwner.ActAt(given);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            throw Failed(failure);
        }

        // The rename itself lasts only once the folder is on disk.
        if (durable && Descriptor.Open(Folder) is { } folder)
        {
            _ = Libc.Flush(folder.Number);
            folder.Close();
        }
    }

    public void Dispose()
    {
        if (File.Exists(draft))
        {
            File.Delete(draft);
        }
    }

    private void WriteDraft(ReadOnlySpan<byte> content)
    {
        using var asOwner = HomeOwner.ActAt(given);
        Files.CreateFolder(Folder);
        var exists = File.Exists(target);
        if (exists && !Files.IsWritable(target))
        {
            // A rename would go through, but a read-only file is one that its owner wants left alone.
            throw new UnauthorizedAccessException();
        }

        using var stream = Files.OpenPrivate(draft, FileMode.CreateNew);
        if (exists)
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        stream.Write(content);
        stream.Flush(flushToDisk: durable);
    }

    private SnipException Failed(Exception failure) =>
        new($"cannot write {target}: {Files.Cause(failure)}; it is unchanged", failure);
}
