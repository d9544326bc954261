using Snip.Platform;

namespace Snip.Sync.Remotes;

/// <summary>
/// A git repository, through a bare private clone. Nothing is ever checked out, so a path or link from the
/// remote reaches no file.
/// </summary>
internal sealed class GitRemote(string url, Git git) : IRemote, IRemoteHistory
{
    private const int MostTriesAtOneRevision = 4;
    private const string Subject = "snip sync";
    private const string Fetched = "refs/snip/fetched";
    private const string Sent = "refs/snip/sent";
    private const string Sha1 = "sha1";
    private const string Sha256 = "sha256";
    private const int Sha256Digits = 64;

    // git says the second when a SHA-256 clone meets an empty SHA-1 repository.
    private static readonly string[] HashMismatches = ["hash algorithm", "unexpected capabilities^{}"];

    private static readonly string[] Races =
    [
        "[rejected]",
        "failed to update ref",
        "failed to lock",
        "cannot lock ref",
        "incorrect old value",
        "reference already exists",
    ];

    private readonly List<string> overtakenAt = [];
    private GitTree? tree;
    private string? branch;
    private string cloneHash = Sha1;

    public IRemoteHistory History => this;

    public Capacity Capacity => new(Files: int.MaxValue, Limits.FileBytes);

    public string Revision { get; private set; } = "";

    public bool Contains(string revision) =>
        revision.Length > 0
        && Revision.Length > 0
        && (revision == Revision || git.Local("merge-base", "--is-ancestor", revision, Revision).Succeeded);

    public bool IsAllBySnipSince(string revision)
    {
        if (revision == Revision)
        {
            return true;
        }

        var log = git.Local(
            "log",
            "--no-show-signature",
            "--format=%s",
            $"{revision}..{Revision}",
            "--",
            "*.yaml",
            "*.yml"
        );
        var subjects = Git.Checked(log).Split('\n').SkipLast(1);
        return subjects.All(subject => subject.StartsWith(Subject, StringComparison.Ordinal));
    }

    public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted)
    {
        var found = GitBranch.Choose(Reach("ls-remote", "--symref", "--", url, "HEAD", "refs/heads/*"));
        branch = found?.Name;
        PrepareClone(found is null ? null : HashOf(found.Tip));
        if (branch is null)
        {
            Revision = "";
            return [];
        }

        Reach("fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--", url, $"+{branch}:{Fetched}");
        Revision = Git.Checked(git.Local("rev-parse", Fetched)).Trim();
        tree = new GitTree(git, Revision, isWanted);
        return tree.ReadFiles();
    }

    public StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending)
    {
        tree?.CheckRoomFor(files.Keys);
        var target = branch ?? FirstBranch();
        RunResult Push()
        {
            beforeSending(GitCommit.Make(git, Sent, Revision, $"{Subject}: {summary}", files));
            return git.MayAsk("push", "--porcelain", "--no-verify", "--", url, $"{Sent}:{target}");
        }

        var push = Push();

        // An empty repository shows no hash to go by, and before git 2.41 not even a clone of it learns the format.
        if (!push.Succeeded && Revision.Length == 0 && HashMismatches.Any(push.Error.Contains))
        {
            PrepareClone(cloneHash == Sha1 ? Sha256 : Sha1);
            push = Push();
        }

        if (push.Succeeded)
        {
            return StoreResult.Stored;
        }

        // A race moves the branch. Where it stays put, a stale lock or the like is in the way.
        overtakenAt.Add(Revision);
        if (Races.Any((push.Text + push.Error).Contains) && overtakenAt.Count(Revision.Equals) < MostTriesAtOneRevision)
        {
            return StoreResult.Overtaken;
        }

        var fate = push.Text.Contains("rejected", StringComparison.Ordinal) ? "rejected" : "not completed";
        throw new SnipException(
            $"the push was {fate} ({GitComplaint.OfPush(push)}); {Remedy(push.Error)}, then run `snip sync`"
        );
    }

    private static string HashOf(string objectName) => objectName.Length == Sha256Digits ? Sha256 : Sha1;

    private static string Remedy(string complaint)
    {
        bool Says(string words) => complaint.Contains(words, StringComparison.OrdinalIgnoreCase);
        if (Says("does not support --signed"))
        {
            return "git's push.gpgSign is on, but this remote takes no signed pushes, so set it to if-asked";
        }

        if (Says("push certificate"))
        {
            return "check git's push.gpgSign and user.signingKey";
        }

        if (Says("signature") || Says("unsigned") || Says(" signed"))
        {
            return "if the remote wants signed commits, check git's commit.gpgSign and user.signingKey";
        }

        return "check that you may write there";
    }

    private string Reach(params string[] arguments)
    {
        var run = git.MayAsk(arguments);
        if (!run.Succeeded)
        {
            throw new SnipException(
                $"cannot reach it ({GitComplaint.Of(run)}); "
                    + "check the address, the network and your access, then try again"
            );
        }

        return run.Text;
    }

    /// <param name="hash">The remote's hash format; null where it is not known yet.</param>
    private void PrepareClone(string? hash)
    {
        Files.CreateFolder(git.Folder);

        // Only one sync runs at a time, so a lock in the clone was left by one that was killed.
        Array.ForEach(Directory.GetFiles(git.Folder, "*.lock", SearchOption.AllDirectories), Files.Delete);
        var format = git.Local("rev-parse", "--show-object-format");
        var present = format.Text.Trim() == Sha256 ? Sha256 : Sha1;
        cloneHash = hash ?? present;
        if (!format.Succeeded || cloneHash != present)
        {
            git.StartClone(cloneHash);
        }
    }

    // Only a clone learns which branch an empty repository expects.
    private string FirstBranch()
    {
        var probe = Path.Combine(git.Folder, $"probe-{Environment.ProcessId}-{Random.Shared.Next()}");
        var cloned = git.MayAsk("clone", "--quiet", "--bare", "--template=", "--", url, probe).Succeeded;
        var head = cloned ? git.Local("--git-dir", probe, "symbolic-ref", "HEAD").Text.Trim() : "";
        Files.DeleteFolder(probe);

        return head.Length > 0 ? head : "refs/heads/main";
    }
}
