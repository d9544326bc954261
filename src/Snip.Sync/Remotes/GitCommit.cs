using System.Text;

namespace Snip.Sync.Remotes;

/// <summary>Commits in the private clone, under the user's name and signed if their settings say so.</summary>
internal static class GitCommit
{
    /// <param name="parent">Empty for the first commit.</param>
    /// <param name="files">The changed files by path; null removes one.</param>
    /// <returns>The commit's hash, which the reference now holds.</returns>
    public static string Make(
        Git git,
        string reference,
        string parent,
        string message,
        IReadOnlyDictionary<string, string?> files
    )
    {
        var identity = Identity(git);
        var script = new StringBuilder($"reset {reference}\ncommit {reference}\ncommitter {identity}\n");
        script.Append(Data(message + "\n"));
        if (parent.Length > 0)
        {
            script.Append($"from {parent}\n");
        }

        foreach (var (path, text) in files)
        {
            script.Append(text is null ? $"D {Quoted(path)}\n" : $"M 100644 inline {Quoted(path)}\n{Data(text)}");
        }

        Git.Checked(git.Local(Encoding.UTF8.GetBytes(script.ToString()), "fast-import", "--quiet", "--force"));
        if (Git.Checked(git.Local("config", "--type=bool", "--default=false", "commit.gpgSign")).Trim() == "true")
        {
            Sign(git, reference, parent, message, identity);
        }

        return Git.Checked(git.Local("rev-parse", reference)).Trim();
    }

    private static string Identity(Git git)
    {
        var known = git.Local("-c", "user.useConfigOnly=true", "var", "GIT_COMMITTER_IDENT");
        return known.Succeeded
            ? known.Text.Trim()
            : $"snip <snip@localhost> {DateTimeOffset.UtcNow.ToUnixTimeSeconds()} +0000";
    }

    // fast-import cannot sign, so its tree is committed a second time.
    private static void Sign(Git git, string reference, string parent, string message, string identity)
    {
        var nameAndEmail = identity.Split('<', '>');
        List<string> arguments = [];
        foreach (var role in (string[])["author", "committer"])
        {
            arguments.AddRange("-c", $"{role}.name={nameAndEmail[0].Trim()}", "-c", $"{role}.email={nameAndEmail[1]}");
        }

        arguments.AddRange("commit-tree", "-S", "-m", message, reference + "^{tree}");
        if (parent.Length > 0)
        {
            arguments.AddRange("-p", parent);
        }

        var signed = git.MayAsk([.. arguments]);
        if (!signed.Succeeded)
        {
            throw new SnipException(
                $"git's commit.gpgSign is on, but signing failed ({GitComplaint.Of(signed)}); "
                    + "unlock the key or check user.signingKey and gpg.format, then run `snip sync`"
            );
        }

        Git.Checked(git.Local("update-ref", reference, signed.Text.Trim()));
    }

    private static string Data(string text) => $"data {Encoding.UTF8.GetByteCount(text)}\n{text}\n";

    private static string Quoted(string path) => $"\"{path.Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
}
