namespace Snip.Tests.Support;

/// <summary>Someone who shares a home's `team/` folder with it, through a bare git repository.</summary>
internal sealed class Teammate : IDisposable
{
    /// <summary>Where the shared collection is, in either home.</summary>
    public const string Collection = ".local/share/snip/team/ops.yaml";

    private readonly Home theirs = new();
    private readonly Home mine;

    public Teammate(Home mine)
    {
        this.mine = mine;
        theirs.Run(["git", "init", "-q", "--bare", "team.git"]).Succeeded();
        theirs.Snip("repo", theirs.At("team.git"), "--as", "team").Succeeded();
        mine.Snip("repo", theirs.At("team.git"), "--as", "team").Succeeded();
    }

    /// <summary>Takes what the other has sent, writes the shared collection, and syncs it across.</summary>
    public void Send(string yaml)
    {
        theirs.Snip("sync").Succeeded();
        theirs.Write(Collection, yaml);
        theirs.Snip("sync").Succeeded();
        mine.Snip("sync").Succeeded();
    }

    public void Dispose() => theirs.Dispose();
}
