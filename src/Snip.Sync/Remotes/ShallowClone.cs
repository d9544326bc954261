using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Sync.Remotes;

/// <summary>The latest files of a git repository, in a folder that goes when this is disposed.</summary>
public sealed class ShallowClone : IDisposable
{
    private readonly FolderLock held;
    private readonly string url;
    private readonly bool mayAsk;
    private readonly Action<string> onProgress;

    /// <param name="mayAsk">Someone is at the terminal, so git may ask for a password.</param>
    /// <param name="onProgress">Told git's latest line of progress.</param>
    public ShallowClone(string url, AppPaths paths, bool mayAsk, Action<string> onProgress)
    {
        this.url = url;
        this.mayAsk = mayAsk;
        this.onProgress = onProgress;

        // One folder serves all imports in turn, so an interrupted one leaves nothing that the next does not clear.
        var parent = Path.Combine(paths.Cache, "clone");
        held = FolderLock.Take(parent);
        Folder = Path.Combine(parent, "files");
        try
        {
            Files.DeleteFolder(Folder);
            Run("clone", "--progress", "--depth=1", "--no-tags", "--no-checkout", "--template=", "--", url, Folder);
            CheckOut();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Folder { get; }

    public void Dispose()
    {
        Files.DeleteFolder(Folder);
        held.Dispose();
    }

    private void CheckOut()
    {
        var listing = new Git(Path.Combine(Folder, ".git"), url, mayAsk).Local("ls-tree", "--name-only", "-z", "HEAD");
        var names = listing.Text.Split('\0', StringSplitOptions.RemoveEmptyEntries);
        if (!listing.Succeeded || names.Length == 0)
        {
            throw new SnipException($"{Connection.WithoutCredentials(url)} is empty; nothing was imported");
        }

        // tldr has its pages again in dozens of languages, as pages.de and so on.
        var isTranslated =
            names.Contains("pages") && names.Any(name => name.StartsWith("pages.", StringComparison.Ordinal));
        Run("-C", Folder, "checkout", "--progress", "HEAD", "--", isTranslated ? "pages" : ".");
    }

    private void Run(params string[] arguments)
    {
        // A link arrives as a plain file, so the repository cannot point at the user's own files.
        var command = Git.Command(Folder, url, ["-c", "core.symlinks=false", .. arguments]);
        var variables = Git.Variables(mayAsk);
        variables["GIT_LFS_SKIP_SMUDGE"] = "1";

        var run = new CapturedRun(command)
        {
            Variables = variables,
            MayUseTerminal = mayAsk,
            OnError = TellProgress,
        }.Run();
        if (!run.Succeeded)
        {
            throw new SnipException(
                $"cannot fetch {Connection.WithoutCredentials(url)} ({GitComplaint.Of(run)}); nothing was imported"
            );
        }
    }

    private void TellProgress(string said)
    {
        if (said.Split('\n', '\r').LastOrDefault(GitComplaint.IsProgress) is { } latest)
        {
            onProgress(latest.Trim());
        }
    }
}
