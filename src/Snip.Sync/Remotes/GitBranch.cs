namespace Snip.Sync.Remotes;

/// <summary>The branch of a repository that snip syncs with.</summary>
/// <param name="Name">In full, such as refs/heads/main.</param>
/// <param name="Tip">The hash of its last commit.</param>
internal sealed record GitBranch(string Name, string Tip)
{
    private const string Heads = "refs/heads/";
    private const string Pointer = "ref: ";

    /// <summary>The default branch, else main, master or the first. Null for an empty repository.</summary>
    /// <param name="listing">What `git ls-remote --symref` prints: a hash or a pointer, a tab, and a name.</param>
    public static GitBranch? Choose(string listing)
    {
        string? head = null;
        var branches = new List<GitBranch>();
        foreach (var line in listing.Split('\n'))
        {
            if (line.Split('\t') is not [var target, var name])
            {
                continue;
            }

            var isPointer = target.StartsWith(Pointer, StringComparison.Ordinal);
            if (isPointer && name == "HEAD")
            {
                head = target[Pointer.Length..];
            }
            else if (!isPointer && name.StartsWith(Heads, StringComparison.Ordinal))
            {
                branches.Add(new GitBranch(name, target));
            }
        }

        GitBranch? Named(string? name) => branches.Find(branch => branch.Name == name);
        return Named(head) ?? Named(Heads + "main") ?? Named(Heads + "master") ?? branches.FirstOrDefault();
    }
}
