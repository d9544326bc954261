using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>
/// What holds for every back end: real bare repositories for git, and loopback servers for the two services.
/// </summary>
public sealed class SyncTests : IDisposable
{
    private readonly TwoMachines machines = new();
    private readonly Home one;
    private readonly Home two;

    public SyncTests()
    {
        one = machines.One;
        two = machines.Two;
    }

    public static TheoryData<string> Kinds => TwoMachines.Kinds;

    public void Dispose() => machines.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Additions_meet_a_deletion_travels_and_each_sync_says_so(string kind)
    {
        one.Write(one.Main, "# shared\r\nsnippets:\r\n- command: old # note\r\n  name: old\r\n");
        Connect(kind);
        one.Add(new Snippet("from one"), "sub/deep");
        two.Add(new Snippet("from two"));
        two.Snip("rm", "old").Succeeded();
        Assert.Contains("went: 1 added", one.Snip("sync").Succeeded());
        Assert.Contains("would go: 1 added, 1 removed", two.Snip("sync", "--dry-run").Succeeded());
        Assert.Equal(["from two"], two.Commands);
        Assert.Contains("+ from one (sub/deep)", two.Snip("sync").Succeeded());
        Assert.Contains("- old (main)", one.Snip("sync").Succeeded());
        Assert.Contains("up to date", one.Snip("sync").Succeeded());
        Assert.Equal(["from two", "from one"], one.Commands);
        Assert.Equal(two.Read(two.Main).Replace("\n", "\r\n"), one.Read(one.Main));
        Assert.StartsWith("# shared", two.Read(two.Main));
        Assert.Contains("came: 1 added, 1 removed", one.Snip("log").Succeeded());

        one.Snip("undo").Failed(0, "sync");
        Assert.Equal(["old", "from one"], one.Commands);
        one.Snip("sync").Succeeded();
        Assert.Equal(["from one", "from two", "old"], one.Commands.Order());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_conflict_keeps_both_versions_and_is_told(string kind)
    {
        one.Add(new Snippet("x") { Description = "base" });
        Connect(kind);
        one.Write(one.Main, one.Read(one.Main).Replace("base", "mine"));
        two.Write(two.Main, two.Read(two.Main).Replace("base", "theirs"));
        one.Snip("sync").Succeeded();
        two.Snip("sync").Failed(0, "conflict", "both versions are kept");
        Assert.Equal(["mine", "theirs"], two.List().Select(snippet => snippet.GetProperty("description").GetString()));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_lost_blank_or_broken_library_wipes_nothing_but_a_removal_of_all_travels(string kind)
    {
        one.Add(new Snippet("precious") { Name = "p" });
        Connect(kind);
        foreach (
            var accident in (string[])
                [
                    "rm -r .local/share/snip",
                    ": > .local/share/snip/main.yaml",
                    "echo 'snippets: []' > .local/share/snip/main.yaml",
                ]
        )
        {
            two.Shell($"{accident}; snip sync").Succeeded();
            Assert.Equal(["precious"], two.Commands);
        }

        two.Write(two.Main, "snippets: [");
        two.Snip("sync").Failed(1, "main.yaml:1", "not synced");
        one.Snip("sync").Succeeded();
        Assert.Equal(["precious"], one.Commands);

        two.Write(two.Main, one.Read(one.Main));
        two.Shell("snip rm p && snip sync").Succeeded();
        one.Snip("sync").Succeeded();
        Assert.Empty(one.Commands);
    }

    [Theory]
    [InlineData("git", "snip rm a; rm -r .local/share/snip", "b", "c", "d")]
    [InlineData("gist", "snip rm a; snip undo; rm -r .local/share/snip", "a", "b", "c", "d")]
    [InlineData("git", "rm -r .local/share/snip; snip add a -n a", "a", "b", "c", "d")]
    [InlineData("gitlab", ": > .local/share/snip/main.yaml; snip add n", "a", "b", "c", "d", "n")]
    [InlineData("git", "snip undo; snip rm b", "a", "c", "d")]
    [InlineData("gist", "snip undo; snip rm b", "a", "c", "d")]
    [InlineData("gist", "rm .local/share/snip/main.yaml", "d")]
    public void Only_what_was_removed_on_purpose_goes(string kind, string happening, params string[] left)
    {
        one.Shell("snip add a -n a; snip add b -n b; snip add c").Succeeded();
        Connect(kind);
        two.Shell("snip add d -c other; snip sync").Succeeded();
        one.Shell($"snip sync; {happening}; snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        Assert.All([one, two], machine => Assert.Equal(left, machine.Commands.Order()));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_folder_that_gets_a_remote_of_its_own_leaves_the_personal_one(string kind)
    {
        one.Add(new Snippet("private"));
        one.Add(new Snippet("shared"), "team/ops");
        Connect(kind);
        one.Shell("git init -q --bare team.git && snip repo team.git --as team && snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        Assert.Equal(["private"], two.Commands);
        Assert.DoesNotContain("went", one.Snip("sync").Succeeded());
        Assert.Equal(["private", "shared"], one.Commands);
    }

    [Fact]
    public void Undo_after_an_auto_sync_takes_back_the_users_own_change_first()
    {
        one.Shell("snip add a -n a; snip add b -n b; snip add c").Succeeded();
        Connect("git");
        two.Shell("snip rm b; snip sync").Succeeded();
        one.Shell("snip rm a; snip sync --background").Succeeded();
        one.Snip("undo").Failed(0, "remove 'a'");
        Assert.Equal(["a", "c"], one.Commands.Order());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_command_that_came_by_sync_does_not_run_unasked(string kind)
    {
        one.Write(one.Main, "- {command: x <a>, name: n, params: {a: {default-from: touch ran; echo 1}}}");
        Connect(kind);
        two.Snip("fill", "n").Failed(2, "accept");
        Assert.False(File.Exists(two.At("ran")));
        Assert.Equal("x 1\n", one.Snip("fill", "n").Succeeded());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_team_folder_has_its_own_remote(string kind)
    {
        one.Add(new Snippet("private"));
        one.Add(new Snippet("shared"), "team/ops");
        one.Shell("git init -q --bare team.git && snip repo team.git --as team").Succeeded();
        Connect(kind);
        Assert.Equal(["private"], two.Commands);
        two.Snip("repo", one.At("team.git"), "--as", "crew").Succeeded();
        Assert.Equal("shared", Assert.Single(two.List("-c", "crew/ops")).GetProperty("command").GetString());
        Assert.Equal("ops.yaml\n", one.Shell("git -C team.git ls-tree -r --name-only HEAD").Succeeded());
    }

    [Fact]
    public void Git_survives_a_rejected_push_a_kill_an_outage_and_a_remote_made_anew()
    {
        Connect("git");
        one.Add(new Snippet("mine"));
        var hook = one.Install("../remote.git/hooks/pre-receive", "echo closed for lunch; exit 1");
        one.Snip("sync").Failed(1, "rejected", "closed for lunch");
        one.Install("../remote.git/hooks/pre-receive", "snip add meanwhile; kill -9 $(cat ~/pid); exit 1");
        Assert.Equal(137, one.Shell("echo $$ > pid; exec snip sync").Status);
        File.Delete(hook);
        one.Shell("mv remote.git away; snip sync").Failed(1, "cannot reach");
        one.Shell("mv away remote.git; snip sync && rm -rf remote.git && git init -q --bare remote.git && snip sync")
            .Succeeded();
        two.Snip("sync").Succeeded();
        Assert.Equal(["mine", "meanwhile"], two.Commands);
    }

    [Fact]
    public void Git_takes_only_collections_from_a_repository_and_leaves_the_rest_in_it()
    {
        one.Add(new Snippet("mine"));
        one.Shell(
                """
                git init -q --bare remote.git && git clone -q remote.git work && cd work && mkdir .hidden
                echo hi > README.md; echo 'site: x' > site.yml
                echo '- command: theirs' | tee t.yaml .hidden/h.yaml; echo '- [' > broken.yaml
                ln -s /etc/passwd link.yaml
                git add . && git -c user.name=n -c user.email=e commit -qm all && git push -q origin HEAD
                """
            )
            .Succeeded();
        one.Snip("repo", "remote.git").Failed(1, "the remote's broken.yaml:1");
        Assert.Equal("main.yaml\nt.yaml\n", one.Shell("ls -A .local/share/snip").Out);
        Assert.Equal(7, one.Shell("git -C remote.git ls-tree -r HEAD").Out.Count('\n'));
        one.Shell("snip add x -c README.md/x; snip sync").Failed(1, "the repository's README.md");
        one.Snip("repo", "typo.git").Failed(1, "cannot reach");
        Assert.Equal(one.At("remote.git") + "\n", one.Snip("repo").Succeeded());
    }

    [Fact]
    public void Auto_sync_works_in_the_background_and_tells_of_a_failure_at_the_next_use()
    {
        Connect("git");
        one.Configure("auto-sync: true");

        // The hook holds the sync until the add has returned, which shows that the add did not wait for it.
        one.Install("../remote.git/hooks/pre-receive", "until [ -e ~/go ]; do sleep 0.05; done; [ ! -e ~/refuse ]");
        one.Shell("snip add first && touch go").Succeeded();
        Wait.Until(() => two.Snip("sync").Status == 0 && two.Commands is ["first"], () => "the snippet never arrived");
        one.Shell("touch refuse; snip add second").Succeeded();
        Wait.Until(() => one.Snip("list").Error.Contains("auto-sync failed"), () => "the failure was never told");
        Assert.Equal("", one.Snip("list").Error);
    }

    private void Connect(string kind) => machines.Connect(kind);
}
