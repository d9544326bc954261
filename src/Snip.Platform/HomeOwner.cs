using System.Runtime.InteropServices;

namespace Snip.Platform;

/// <summary>
/// When root runs snip with another user's HOME, as under `sudo -E`, snip writes in that user's places as that user.
/// So what it makes is theirs from the start, and no link of theirs leads it to a file that only root may change.
/// </summary>
public static partial class HomeOwner
{
    /// <summary>The hidden command that runs a program as the owner.</summary>
    public const string Command = "as-owner";

    private const uint Root = 0;

    // KAUTH_UID_NONE, which gives a thread the process's identity back.
    private const uint NobodyOnMac = uint.MaxValue - 100;

    // Null unless snip is root in another's home.
    private static readonly FileOrigin? Home = FindForeignHome();

    [ThreadStatic]
    private static bool isActing;

    /// <summary>Until the result is disposed, this thread uses files as the owner, if the path is theirs.</summary>
    public static IDisposable? ActAt(string path) => !isActing && IsOwnersPlace(path) ? new Acting(Home!) : null;

    /// <summary>The words to put before a program that writes in this folder.</summary>
    public static string[] Launcher(string folder) =>
        IsOwnersPlace(folder) ? [Environment.ProcessPath!, Command, "--"] : [];

    /// <summary>Makes the whole process the owner's, for good.</summary>
    public static unsafe void GiveUpRoot()
    {
        if (Home is null)
        {
            return;
        }

        // The working folder may be one that only root can enter.
        Environment.CurrentDirectory = "/";

        // An account starts with its name.
        var account = FindAccount(Home.User);
        var failed = account is null ? SetGroups(0, null) : JoinGroups(*account, Home.Group);
        if (failed != 0 || SetGroup(Home.Group) != 0 || SetUser(Home.User) != 0)
        {
            throw new SnipException($"cannot act as the owner of the home folder: {Libc.LastErrorText}");
        }
    }

    private static FileOrigin? FindForeignHome()
    {
        if (EffectiveUser() != Root || Environment.GetEnvironmentVariable("HOME") is not { } home)
        {
            return null;
        }

        return FileOrigin.Of(home) is { User: not Root } origin ? origin : null;
    }

    // Root's own places, such as a project in /etc, stay root's, unless one of the owner's links leads there.
    private static bool IsOwnersPlace(string path)
    {
        if (Home is null)
        {
            return false;
        }

        var folder = AndAbove(Files.RealPath(path)).First(Directory.Exists);
        var links = AndAbove(Path.GetFullPath(path)).Where(step => new FileInfo(step).LinkTarget is not null);
        return IsOpenToOwner(folder) || links.Any(link => IsOpenToOwner(Path.GetDirectoryName(link)!));
    }

    private static bool IsOpenToOwner(string folder) =>
        FileOrigin.Of(folder)?.User == Home!.User
        || (File.GetUnixFileMode(folder).HasFlag(UnixFileMode.OtherWrite) && IsReachable(folder));

    // A folder that is open to all, such as /tmp, may still lie inside one of root's.
    private static bool IsReachable(string folder) =>
        AndAbove(folder).All(step => File.GetUnixFileMode(step).HasFlag(UnixFileMode.OtherExecute));

    private static IEnumerable<string> AndAbove(string path)
    {
        for (var step = path; step is not null; step = Path.GetDirectoryName(step))
        {
            yield return step;
        }
    }

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint EffectiveUser();

    [LibraryImport("libc", EntryPoint = "getegid")]
    private static partial uint EffectiveGroup();

    [LibraryImport("libc", EntryPoint = "setfsuid")]
    private static partial int SetFileUser(uint user);

    [LibraryImport("libc", EntryPoint = "setfsgid")]
    private static partial int SetFileGroup(uint group);

    [LibraryImport("libc", EntryPoint = "pthread_setugid_np")]
    private static partial int SetThreadIdentityMac(uint user, uint group);

    [LibraryImport("libc", EntryPoint = "getpwuid")]
    private static unsafe partial byte** FindAccount(uint user);

    [LibraryImport("libc", EntryPoint = "initgroups", SetLastError = true)]
    private static unsafe partial int JoinGroups(byte* name, uint group);

    [LibraryImport("libc", EntryPoint = "setgroups", SetLastError = true)]
    private static unsafe partial int SetGroups(nuint count, uint* groups);

    [LibraryImport("libc", EntryPoint = "setgid", SetLastError = true)]
    private static partial int SetGroup(uint group);

    [LibraryImport("libc", EntryPoint = "setuid", SetLastError = true)]
    private static partial int SetUser(uint user);

    // These calls change one thread only, so a command that another thread starts meanwhile still runs as root.
    private sealed class Acting : IDisposable
    {
        public Acting(FileOrigin owner)
        {
            isActing = true;
            Switch(owner.User, owner.Group);
        }

        public void Dispose()
        {
            isActing = false;
            var isMac = OperatingSystem.IsMacOS();
            Switch(isMac ? NobodyOnMac : Root, isMac ? NobodyOnMac : EffectiveGroup());
        }

        private static void Switch(uint user, uint group)
        {
            if (OperatingSystem.IsMacOS())
            {
                _ = SetThreadIdentityMac(user, group);
                return;
            }

            _ = SetFileGroup(group);
            _ = SetFileUser(user);
        }
    }
}
