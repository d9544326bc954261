using System.Text;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Sync.Remotes;

/// <summary>The latest files of a git repository, in a folder that goes when this is disposed.</summary>
public sealed class ShallowClone : IDisposable
{
    private const int MostErrorCharacters = 1 << 16;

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

        var nothing = Descriptor.Open("/dev/null", writable: true);
        var errors = Descriptor.Pipe();
        var child = ChildProcess.Start(command, [nothing, nothing, errors.Writer], detached: !mayAsk, variables);
        errors.Writer.Close();
        nothing?.Close();

        // ssh may leave a daemon behind that holds the pipe open, so git's own end is what counts.
        var reading = Task.Run(() => Follow(errors.Reader));
        var status = child.Wait();
        if (status != 0)
        {
            var said = reading.Wait(TimeSpan.FromSeconds(1)) ? reading.Result : "";
            var complaint = GitComplaint.Of(new RunResult(status, [], said, TimedOut: false, Truncated: false));
            throw new SnipException(
                $"cannot fetch {Connection.WithoutCredentials(url)} ({complaint}); nothing was imported"
            );
        }
    }

    /// <returns>What git said other than its progress.</returns>
    private string Follow(Descriptor pipe)
    {
        var said = new StringBuilder();
        var buffer = new byte[4096];
        while (pipe.Read(buffer) is > 0 and var count)
        {
            foreach (var line in Encoding.UTF8.GetString(buffer, 0, count).Split('\n', '\r'))
            {
                // As in `Receiving objects:  42% (21/50)`.
                var isProgress = line.Contains("% (", StringComparison.Ordinal);
                var isRoutine = line.StartsWith("Cloning into", StringComparison.Ordinal);
                if (isProgress)
                {
                    onProgress(line.Trim());
                }
                else if (!isRoutine && said.Length < MostErrorCharacters)
                {
                    said.AppendLine(line);
                }
            }
        }

        pipe.Close();
        return said.ToString();
    }
}
