using System.Text;

namespace Snip.Sync.Remotes;

/// <summary>The files of one fetched commit, read with no checkout.</summary>
internal sealed class GitTree
{
    // Each file counts for a little more than its size, so that a million empty ones are too many as well.
    private const int CostOfFile = 100;

    private readonly Git git;
    private readonly List<Blob> collections = [];
    private readonly List<string> otherPaths = [];

    public GitTree(Git git, string revision, Func<string, bool> isWanted)
    {
        this.git = git;
        var listing = Git.Checked(git.Local("ls-tree", "-r", "-z", "-l", "--full-tree", revision));
        foreach (var entry in listing.Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            // An entry is "mode type hash size<TAB>path". Links and submodules have other modes than 100644 and 100755.
            var halves = entry.Split('\t', 2);
            var path = halves[1];
            var facts = halves[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (facts is [['1', '0', '0', ..], _, var hash, var size] && isWanted(path))
            {
                collections.Add(new Blob(path, hash, long.Parse(size)));
            }
            else
            {
                otherPaths.Add(path);
            }
        }
    }

    /// <summary>The wanted files, by their paths.</summary>
    public Dictionary<string, byte[]> ReadFiles()
    {
        if (collections.Sum(blob => blob.Size + CostOfFile) > Limits.FileBytes)
        {
            throw new SnipException("its collections together are over the limit of 256 MiB");
        }

        // With an empty format, git prints each file between two line feeds.
        var hashes = string.Concat(collections.Select(blob => blob.Hash + "\n"));
        var batch = git.Local(Encoding.ASCII.GetBytes(hashes), "cat-file", "--batch=");
        if (!batch.Succeeded || batch.Output.Length != collections.Sum(blob => blob.Size + 2))
        {
            throw new SnipException(
                $"git could not read the fetched files ({GitComplaint.Of(batch)}); delete {git.Folder} and try again"
            );
        }

        var files = new Dictionary<string, byte[]>();
        var start = 1;
        foreach (var blob in collections)
        {
            var end = start + (int)blob.Size;
            files[blob.Path] = batch.Output[start..end];
            start = end + 2;
        }

        return files;
    }

    /// <summary>
    /// Throws if writing these files would replace a link, a folder or another file of the repository.
    /// </summary>
    public void CheckRoomFor(IEnumerable<string> paths)
    {
        var files = paths.ToHashSet();
        var needed = files.SelectMany(WithFolders).ToHashSet();
        if (otherPaths.Find(other => needed.Contains(other) || WithFolders(other).Any(files.Contains)) is { } obstacle)
        {
            throw new SnipException(
                $"a collection would take the place of the repository's {obstacle}; rename one of the two"
            );
        }
    }

    // `a/b/c` gives `a`, `a/b` and itself.
    private static IEnumerable<string> WithFolders(string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            yield return path[..slash];
        }

        yield return path;
    }

    private sealed record Blob(string Path, string Hash, long Size);
}
