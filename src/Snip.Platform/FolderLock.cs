namespace Snip.Platform;

/// <summary>An exclusive lock on a folder. The system drops it when the process dies, so it is never stale.</summary>
public sealed class FolderLock : IDisposable
{
    private const int Exclusive = 2;
    private const int NoWait = 4;
    private const int Release = 8;

    private readonly Descriptor held;

    private FolderLock(Descriptor held) => this.held = held;

    public static FolderLock Take(string folder) => Take(folder, Exclusive)!;

    /// <summary>Null while someone else holds the lock.</summary>
    public static FolderLock? TryTake(string folder) => Take(folder, Exclusive | NoWait);

    public void Dispose()
    {
        // Closing is not enough while a child that is just starting still shares the descriptor.
        _ = Libc.Lock(held.Number, Release);
        held.Close();
    }

    private static FolderLock? Take(string folder, int operation)
    {
        try
        {
            using var asOwner = HomeOwner.ActAt(folder);
            Files.CreateFolder(Directory.Exists(folder) ? folder : Files.RealPath(folder));
            var error = Lock(Descriptor.Open(folder), operation, out var taken);
            if (error != 0 && error != Libc.WouldBlock)
            {
                // NFS locks only what is open for writing, which a folder cannot be.
                var file = Path.Combine(folder, ".lock");
                Files.OpenPrivate(file, FileMode.OpenOrCreate).Dispose();
                error = Lock(Descriptor.Open(file, writable: true), operation, out taken);
            }

            if (error != 0 && error != Libc.WouldBlock)
            {
                throw new IOException(null, error);
            }

            return taken;
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            throw new SnipException($"cannot write in {folder}: {Files.Cause(failure)}", failure);
        }
    }

    // Returns the system's error number, or 0 with the lock taken.
    private static int Lock(Descriptor? opened, int operation, out FolderLock? taken)
    {
        taken = null;
        if (opened is not { } descriptor)
        {
            return Libc.LastError;
        }

        while (Libc.Lock(descriptor.Number, operation) != 0)
        {
            var error = Libc.LastError;
            if (error != Libc.Interrupted)
            {
                descriptor.Close();
                return error;
            }
        }

        taken = new FolderLock(descriptor);
        return 0;
    }
}
