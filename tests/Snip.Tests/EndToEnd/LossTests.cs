namespace Snip.Tests.EndToEnd;

/// <summary>Ordinary mishaps with a synced library. In each script, $L is the library's folder.</summary>
public sealed class LossTests : IDisposable
{
    private const string Library =
        "- command: alpha\n  name: a\n- command: beta\n  name: b\n- command: gamma\n  name: c\n";

    private readonly TwoMachines machines = new();
    private readonly Home one;
    private readonly Home two;

    public LossTests()
    {
        one = machines.One;
        two = machines.Two;
        one.Variables["L"] = one.Paths.Library;
        two.Variables["L"] = two.Paths.Library;
        one.Write(one.Main, Library);
    }

    public void Dispose() => machines.Dispose();

    [Theory]
    [InlineData("git", "rm -r $L; cp -a backup $L")]
    [InlineData("gist", "rm -r $L; cp -r backup $L")]
    [InlineData("gitlab", "cp backup/main.yaml $L; rm $L/work.yaml")]
    public void A_restored_backup_deletes_nothing_and_takes_back_no_edit(string kind, string restore)
    {
        machines.Connect(kind);
        one.Shell("cp -a $L backup").Succeeded();
        two.Shell("snip add new -n n; snip add far -c work; sed -i s/beta/better/ $L/main.yaml; snip sync").Succeeded();
        one.Shell($"snip sync; {restore}; snip sync")
            .Failed(0, "looked restored", "'n'", "latest version of 'b'", "`snip rm -c main n");
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "better", "gamma", "new", "far");
    }

    [Theory]
    [InlineData("git")]
    [InlineData("gist")]
    public void A_stale_editor_keeps_its_own_changes_and_what_came_meanwhile(string kind)
    {
        machines.Connect(kind);
        two.Shell("sed -i '1i - command: on top' $L/main.yaml; snip sync").Succeeded();
        one.Snip("sync").Succeeded();

        // The editor may well save a second time, still unaware.
        for (var saves = 0; saves < 2; saves++)
        {
            one.Write(one.Main, Library.Replace("alpha", "edited") + "- command: typed\n");
            one.Snip("sync").Failed(0, "kept 'on top'");
        }

        two.Snip("sync").Succeeded();
        machines.AssertBothHave("on top", "edited", "beta", "gamma", "typed");
    }

    [Theory]
    [InlineData("git", "head -n 2")]
    [InlineData("gist", "head -n 5")]
    [InlineData("git", "head -c 40")]
    [InlineData("gitlab", "head -c -5")]
    public void A_file_that_lost_its_end_is_mended(string kind, string cut)
    {
        one.Write(one.Main, Library + "  description: the last line\n");
        machines.Connect(kind);
        one.Shell($"{cut} $L/main.yaml > cut; cp cut $L/main.yaml; snip sync").Failed(0, "cut short");
        two.Snip("sync").Succeeded();
        Assert.All([one, two], machine =>
            Assert.Equal(Library + "  description: the last line\n", machine.Read(machine.Main))
        );
    }

    [Theory]
    [InlineData("git")]
    [InlineData("gist")]
    public void A_deletion_by_hand_travels_is_told_and_can_be_undone(string kind)
    {
        machines.Connect(kind);
        one.Shell("sed -i 3,4d $L/main.yaml; snip sync --background; snip list")
            .Failed(0, "deleted by hand", "'b'", "snip undo");
        two.Shell("snip sync --background; snip list").Failed(0, "another machine removed 'b'");
        machines.AssertBothHave("alpha", "gamma");

        one.Shell("snip undo && snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma");
    }

    [Theory]
    [InlineData(
        "sed -i '$s/name: c/name: cc/' $L/main.yaml; snip sync; EDITOR='sed -i s/cc/c/' snip edit cc",
        "alpha",
        "beta",
        "gamma"
    )]
    [InlineData("mv $L/main.yaml $L/renamed.yaml", "alpha", "beta", "gamma")]
    [InlineData(
        "echo '- command: one two' >> $L/main.yaml; snip sync; sed -i 's/ two//' $L/main.yaml",
        "alpha",
        "beta",
        "gamma",
        "one"
    )]
    [InlineData(
        "snip rm c; chmod +x remote.git/hooks/pre-receive; snip sync 2>&1; rm remote.git/hooks/pre-receive",
        "alpha",
        "beta"
    )]
    public void What_was_plainly_meant_goes_without_a_remark(string change, params string[] left)
    {
        machines.Connect("git");
        one.Write("remote.git/hooks/pre-receive", "#!/bin/sh\nexit 1\n");
        one.Shell(change).Succeeded();
        Assert.Equal("", one.Snip("sync").Error);
        two.Snip("sync").Succeeded();
        machines.AssertBothHave(left);
    }

    [Theory]
    [InlineData("Enter", "alpha", "beta", "gamma")]
    [InlineData("d", "alpha", "beta")]
    public void Where_it_cannot_be_told_a_terminal_is_asked(string key, params string[] left)
    {
        machines.Connect("git");
        one.Shell("sed -i 5,6d $L/main.yaml").Succeeded();
        using var terminal = new Tmux(one, "bash");
        terminal.Enter("snip sync; echo $? > status").See("'c' (main)", "delete it everywhere");
        one.Snip("add", "meanwhile").Succeeded();
        terminal.Press(key).SeeFile("status", "0\n");
        two.Snip("sync").Succeeded();
        machines.AssertBothHave([.. left, "meanwhile"]);
    }

    [Theory]
    [InlineData("git", "job")]
    [InlineData("gist", "job")]
    [InlineData("gitlab", "zoo")]
    public void Two_names_for_one_file_lose_nothing(string kind, string name)
    {
        one.Snip("add", "old", "-c", "work").Succeeded();
        machines.Connect(kind);
        one.Shell($"cd $L; mv work.yaml {name}.yaml; ln -s {name}.yaml work.yaml; snip sync").Succeeded();
        two.Shell($"snip add w1 -c work; snip sync; snip add j -c {name}; snip add w2 -c work; snip sync").Succeeded();
        one.Shell("snip sync && snip sync && test -L $L/work.yaml").Succeeded();
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma", "old", "w1", "w2", "j");
    }

    [Theory]
    [InlineData("git")]
    [InlineData("gist")]
    public void A_snippet_that_moves_to_the_other_name_of_a_file_stays(string kind)
    {
        one.Shell("snip add old -c work; snip add other -c work").Succeeded();
        machines.Connect(kind);
        one.Shell("cd $L; mv work.yaml job.yaml; ln -s job.yaml work.yaml; snip sync").Succeeded();
        two.Shell("snip sync; mv $L/job.yaml $L/work.yaml; snip sync").Succeeded();
        one.Snip("sync").Succeeded();
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma", "old", "other");
    }

    [Fact]
    public void A_library_that_is_moved_and_linked_back_keeps_its_remotes_and_undo()
    {
        machines.Connect("git");
        one.Shell("snip rm a; mv $L first; ln -s ~/first $L; snip sync; mv first second; ln -sfn ~/second $L")
            .Succeeded();
        one.Shell("snip undo && snip add new && snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma", "new");

        one.Shell("mkdir other; ln -sfn ~/other $L; snip sync").Failed(1, "no remote");
    }

    [Fact]
    public void Replacing_a_remote_is_asked_on_a_terminal_and_always_told()
    {
        machines.Connect("git");
        one.Shell("git init -q --bare team.git").Succeeded();
        using var terminal = new Tmux(one, "bash");
        terminal
            .Enter("snip repo team.git; echo $? > status")
            .See("Replace the remote", "--as")
            .Press("Enter")
            .SeeFile("status", "130\n");
        Assert.Equal("", one.Shell("git -C team.git for-each-ref").Succeeded());
        one.Snip("repo", "team.git").Failed(0, $"replaced the remote {one.At("remote.git")}");
    }

    [Fact]
    public void A_use_count_follows_a_command_that_was_edited_elsewhere()
    {
        machines.Connect("git");
        two.Shell("snip fill b; snip fill b").Succeeded();
        one.Shell("sed -i s/beta/better/ $L/main.yaml; snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        Assert.Equal(2, two.List("better")[0].GetProperty("uses").GetInt32());
    }

    [Fact]
    public void A_param_that_changes_snippets_is_named_with_them()
    {
        one.Write(
            one.Main,
            "snippets:\n- {command: ssh <host>, name: go}\n"
                + "- {command: ping <host>, name: own, params: {host: {default: a}}}\n"
        );
        machines.Connect("git");
        two.Shell("echo 'params: {host: {default: prod}}' >> $L/main.yaml; snip add more; snip sync").Succeeded();
        Assert.Contains("~ param <host>, in 'go' (main)", one.Snip("sync").Succeeded());
    }

    [Theory]
    [InlineData("git", "snip add new -c work", "rm $L/work.yaml")]
    [InlineData("gitlab", "snip add new -c work", "rm -r $L; cp -a backup $L")]
    [InlineData("gist", "sed -i '1i - command: new' $L/main.yaml", "rm -r $L; cp -r backup $L")]
    [InlineData("gist", "EDITOR=\"sed -i '1i - command: new'\" snip edit", "cp backup/main.yaml $L")]
    public void A_backup_from_before_the_first_connection_deletes_nothing(string kind, string change, string restore)
    {
        one.Shell($"cp -a $L backup; {change}").Succeeded();
        machines.Connect(kind);
        one.Shell($"{restore}; snip sync").Failed(0, "looked restored");
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma", "new");
    }

    [Theory]
    [InlineData("git")]
    [InlineData("gist")]
    public void A_redo_travels_also_after_its_undo_has(string kind)
    {
        machines.Connect(kind);
        one.Shell("snip add new; snip rm c; snip sync; snip undo; snip undo; snip sync").Succeeded();
        two.Shell("snip sync; snip undo; snip redo; snip sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "gamma");

        one.Shell("snip redo && snip redo && snip sync").Succeeded();
        two.Snip("sync").Succeeded();
        machines.AssertBothHave("alpha", "beta", "new");
        one.Snip("redo").Failed(1, "nothing to redo");
    }
}
