using System.Text;
using Snip.Core.Platform;

namespace Snip.Core.Sync.Remotes;

/// <summary>
/// A git repository, through a bare private clone. Nothing is ever checked out, so a path or link from the
/// remote reaches no file.
/// </summary>
internal sealed class GitRemote(string url, Git git) : IRemote, IRemoteHistory
{
    private const string Subject = "snip sync";
    private const string Fetched = "refs/snip/fetched";
    private const string Sent = "refs/snip/sent";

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
    private List<string> otherPaths = [];
    private string? branch;

    public IRemoteHistory History => this;

    public Capacity Capacity => new(int.MaxValue, Limits.FileBytes);

    public string Revision { get; private set; } = "";

    public bool Contains(string revision) =>
        revision.Length > 0
        && Revision.Length > 0
        && (revision == Revision || git.Local("merge-base", "--is-ancestor", revision, Revision).Succeeded);

    public bool IsAllBySnipSince(string revision) =>
        revision == Revision
        || Git.Checked(
                git.Local(
                    "log",
                    "--no-show-signature",
                    "--format=%s",
                    $"{revision}..{Revision}",
                    "--",
                    "*.yaml",
                    "*.yml"
                )
            )
            .Split('\n')
            .SkipLast(1)
            .All(subject => subject.StartsWith(Subject, StringComparison.Ordinal));

    public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted)
    {
        var references = Reach("ls-remote", "--symref", "--", url, "HEAD", "refs/heads/*")
            .Split('\n')
            .Select(line => line.Split('\t'))
            .Where(line => line.Length == 2)
            .ToList();
        var branches = references
            .Select(line => line[1])
            .Where(name => name.StartsWith("refs/heads/", StringComparison.Ordinal))
            .ToList();
        var head = references
            .Find(line => line[1] == "HEAD" && line[0].StartsWith("ref: ", StringComparison.Ordinal))
            ?[0]["ref: ".Length..];
        branch = new[] { head, "refs/heads/main", "refs/heads/master" }
            .Concat(branches)
            .FirstOrDefault(name => name is not null && branches.Contains(name));
        PrepareClone(sha256: references.Exists(line => line[0].Length == 64 && !line[0].Contains(' ')));
        if (branch is null)
        {
            Revision = "";
            return [];
        }

        Reach("fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--", url, $"+{branch}:{Fetched}");
        Revision = Git.Checked(git.Local("rev-parse", Fetched)).Trim();
        return ReadFiles(isWanted);
    }

    public StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending)
    {
        static bool IsWithin(string path, string folder) =>
            $"{path}/".StartsWith(folder + "/", StringComparison.Ordinal);
        if (
            otherPaths.Find(other => files.Keys.Any(path => IsWithin(path, other) || IsWithin(other, path))) is
            { } obstacle
        )
        {
            throw new SnipException(
                $"a collection would take the place of the repository's {obstacle}; rename one of the two"
            );
        }

        static string Data(string text) => $"data {Encoding.UTF8.GetByteCount(text)}\n{text}\n";
        static string Quoted(string path) => $"\"{path.Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
        var identity = git.Local("-c", "user.useConfigOnly=true", "var", "GIT_COMMITTER_IDENT")
            is { Succeeded: true } known
            ? known.Text.Trim()
            : $"snip <snip@localhost> {DateTimeOffset.UtcNow.ToUnixTimeSeconds()} +0000";
        var parent = Revision.Length > 0 ? $"from {Revision}\n" : "";
        var changes = files.Select(file =>
            file.Value is null ? $"D {Quoted(file.Key)}\n" : $"M 100644 inline {Quoted(file.Key)}\n{Data(file.Value)}"
        );
        var script =
            $"reset {Sent}\ncommit {Sent}\ncommitter {identity}\n{Data($"{Subject}: {summary}\n")}{parent}{string.Concat(changes)}";
        Git.Checked(git.Local(Encoding.UTF8.GetBytes(script), "fast-import", "--quiet", "--force"));
        beforeSending(Git.Checked(git.Local("rev-parse", Sent)).Trim());

        var push = git.Network("push", "--porcelain", "--no-verify", "--", url, $"{Sent}:{branch ?? FirstBranch()}");

        // A race moves the branch. Where it stays put, a stale lock or the like is in the way.
        overtakenAt.Add(Revision);
        var fate = push.Text.Contains("rejected", StringComparison.Ordinal) ? "rejected" : "not completed";
        return push.Succeeded ? StoreResult.Stored
            : Races.Any((push.Text + push.Error).Contains) && overtakenAt.Count(Revision.Equals) < 4
                ? StoreResult.Overtaken
            : throw new SnipException(
                $"the push was {fate} ({Git.Complaint(push)}); check that you may write there, then run `snip sync`"
            );
    }

    private string Reach(params string[] arguments) =>
        git.Network(arguments) is var run && run.Succeeded
            ? run.Text
            : throw new SnipException(
                $"cannot reach it ({Git.Complaint(run)}); check the address, the network and your access, then try again"
            );

    private void PrepareClone(bool sha256)
    {
        Files.CreateFolder(git.Folder);

        // Only one sync runs at a time, so a lock in the clone was left by one that was killed.
        Array.ForEach(Directory.GetFiles(git.Folder, "*.lock", SearchOption.AllDirectories), File.Delete);
        if (!git.Local("rev-parse", "--git-dir").Succeeded)
        {
            Git.Checked(
                git.Local([
                    "init",
                    "--quiet",
                    "--bare",
                    "--template=",
                    .. sha256 ? ["--object-format=sha256"] : (string[])[],
                ])
            );
        }
    }

    // Only a clone learns which branch an empty repository expects.
    private string FirstBranch()
    {
        var probe = Path.Combine(git.Folder, $"probe-{Environment.ProcessId}-{Random.Shared.Next()}");
        var cloned = git.Network("clone", "--quiet", "--bare", "--template=", "--", url, probe).Succeeded;
        var head = cloned ? git.Local("--git-dir", probe, "symbolic-ref", "HEAD").Text.Trim() : "";
        if (Directory.Exists(probe))
        {
            Directory.Delete(probe, recursive: true);
        }

        return head.Length > 0 ? head : "refs/heads/main";
    }

    private Dictionary<string, byte[]> ReadFiles(Func<string, bool> isWanted)
    {
        // Each entry is "mode type hash size<TAB>path". Links and submodules have other modes.
        var all = Git.Checked(git.Local("ls-tree", "-r", "-z", "-l", "--full-tree", Revision))
            .Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split('\t', 2))
            .ToList();
        var entries = all.Where(entry => entry[0].StartsWith("100", StringComparison.Ordinal) && isWanted(entry[1]))
            .Select(entry => (Path: entry[1], Facts: entry[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)))
            .ToList();
        otherPaths = [.. all.Select(entry => entry[1]).Except(entries.Select(entry => entry.Path))];
        if (entries.Sum(entry => long.Parse(entry.Facts[3]) + 100) > Limits.FileBytes)
        {
            throw new SnipException("its collections together are over the limit of 256 MiB");
        }

        var batch = git.Local(
            Encoding.ASCII.GetBytes(string.Concat(entries.Select(entry => entry.Facts[2] + "\n"))),
            "cat-file",
            "--batch="
        );
        var sizes = entries.ConvertAll(entry => int.Parse(entry.Facts[3]));
        if (!batch.Succeeded || batch.Output.Length != sizes.Sum() + (2 * sizes.Count))
        {
            throw new SnipException(
                $"git could not read the fetched files ({Git.Complaint(batch)}); delete {git.Folder} and try again"
            );
        }

        // Each file comes between two line feeds.
        var (files, at) = (new Dictionary<string, byte[]>(), 1);
        foreach (var (entry, size) in entries.Zip(sizes))
        {
            files[entry.Path] = batch.Output[at..(at + size)];
            at += size + 2;
        }

        return files;
    }
}
