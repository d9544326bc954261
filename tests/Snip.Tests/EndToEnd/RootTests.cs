namespace Snip.Tests.EndToEnd;

/// <summary>Root runs snip with another user's HOME, as under `sudo -E`.</summary>
public sealed class RootTests : IDisposable
{
    private const string Owner = "4321";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [NeedsRootFact]
    public void All_that_snip_and_its_git_make_is_the_owners_and_commands_still_run_as_root()
    {
        home.Write(".bash_history", "tar -czf backup.tgz --exclude=cache /srv/data\n");
        home.Shell($"git init -q --bare remote.git && chown -R {Owner}:{Owner} .").Succeeded();
        var ran = home.Shell(
            """
            set -e
            snip add 'id -u <who>' -n who -c team/ops
            EDITOR='sed -i 1d' snip config
            snip repo remote.git >&2
            snip add uptime; snip undo; snip redo
            snip sync >&2
            snip import "file://$HOME/remote.git" >&2
            snip run -c team/ops who --raw who=' '
            """
        );
        Assert.Equal("0\n", ran.Succeeded());
        Assert.Equal("", home.Shell($"find . ! -uid {Owner} -o ! -gid {Owner}").Succeeded());
    }

    [NeedsRootFact]
    public void A_link_of_the_owners_does_not_lead_into_roots_files()
    {
        using var roots = new Home();
        roots.Write("main.yaml", "- command: theirs\n");
        home.Shell($"mkdir -p .local/share/snip; ln -s {roots.At("main.yaml")} {home.Main}; chown -hR {Owner} .")
            .Succeeded();
        home.Snip("add", "uptime").Failed(1, "permission denied");
        Assert.Equal("- command: theirs\n", roots.Read("main.yaml"));

        home.Shell($"cd {roots.Folder} && snip add uptime -c project").Succeeded();
        Assert.Equal("", roots.Shell("find . ! -uid 0").Succeeded());
    }

    private sealed class NeedsRootFactAttribute : FactAttribute
    {
        public NeedsRootFactAttribute() =>
            Skip = Environment.IsPrivilegedProcess ? null : "only root can act as another user";
    }
}
