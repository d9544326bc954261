using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Core.State;

/// <summary>Starts a sync in a process of its own, which has no terminal and which nobody waits for.</summary>
public sealed class AutoSync(AppPaths paths, IReadOnlyList<string> command)
{
    private static readonly TimeSpan BetweenRecalls = TimeSpan.FromMinutes(15);

    private string Stamp => Path.Combine(new LibraryState(paths).Folder, "auto-sync");

    /// <summary>
    /// One sync may wait behind the running one. Null if another waits already: that one will take this change along.
    /// </summary>
    public static FolderLock? TryQueue(AppPaths paths) =>
        FolderLock.TryTake(Path.Combine(new LibraryState(paths).Folder, "sync-queue"));

    public void AfterChange()
    {
        if (new Connections(paths).Read().Count > 0)
        {
            AtomicFile.Write(Stamp, [], durable: false);
            ChildProcess.StartInBackground(command);
        }
    }

    public void AfterRecall()
    {
        if ((DateTime.UtcNow - File.GetLastWriteTimeUtc(Stamp)).Duration() > BetweenRecalls)
        {
            AfterChange();
        }
    }
}
