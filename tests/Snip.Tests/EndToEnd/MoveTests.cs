using Snip.Core.Filling;

namespace Snip.Tests.EndToEnd;

public sealed class MoveTests : IDisposable
{
    private const string Main =
        "params:\n  host: {default: prod}\nsnippets:\n"
        + "  - command: ssh <host> # why\n    name: a\n    owner: me\n  - command: two\n    name: b\n";

    private const string Work = "- command: three\n  name: c\n";

    private readonly TwoMachines machines = new();
    private readonly Home home;
    private readonly string work;

    public MoveTests()
    {
        home = machines.One;
        home.Write(home.Main, Main);
        work = home.Write(Path.Combine(home.Paths.Library, "work.yaml"), Work);
    }

    public void Dispose() => machines.Dispose();

    [Fact]
    public void A_move_keeps_uses_params_and_comments_and_is_one_step()
    {
        home.Snip("fill", "a").Succeeded();
        home.Snip("mv", "a", "b", "c", "work").Failed(0, "Moved 2 snippets to work");
        Assert.Equal(["main", "work"], home.Layout.Collections.Select(collection => collection.Name));
        Assert.Contains("ssh <host> # why\n  name: a\n  owner: me\n", home.Read(work));
        Assert.Equal(1, home.List("-c", "work", "ssh")[0].GetProperty("uses").GetInt32());
        Assert.Equal("ssh prod", home.Snip("fill", "-c", "work", "a").Succeeded().TrimEnd());

        home.Snip("undo").Failed(0, "move 2 snippets to work");
        Assert.Equal((Main, Work), (home.Read(home.Main), home.Read(work)));
    }

    [Theory]
    [InlineData(1, "no collection 'wrok'; did you mean 'work'?", "snip mv a wrok")]
    [InlineData(1, "`snip add -c` starts another", "snip mv a fresh")]
    [InlineData(1, "no collection 'project'", "snip mv a project")]
    [InlineData(1, "'nobody'", "snip mv a nobody work")]
    [InlineData(2, "the collection", "snip mv work")]
    [InlineData(0, "in main already", "snip mv a main")]
    [InlineData(1, "the name 'c' is taken", "EDITOR='sed -i -e s/:.a$/:\\ c/ -e s/main/work/' snip edit a")]
    [InlineData(1, "line 8: there is no collection 'wrok'", "EDITOR='sed -i s/main/wrok/' snip edit a")]
    [InlineData(1, "snip mv", "EDITOR=\"sed -i 's/owner: me/collection: work/'\" snip edit")]
    public void A_move_that_cannot_be_made_changes_nothing(int status, string message, string script)
    {
        home.Shell(script).Failed(status, message);
        Assert.Equal((Main, Work), (home.Read(home.Main), home.Read(work)));
    }

    [Theory]
    [InlineData("snip mv theirs work")]
    [InlineData("EDITOR='sed -i -e s/ping/pong/ -e s/project/work/' snip edit theirs")]
    public void A_move_gives_no_consent(string script)
    {
        home.Write(".snip.yaml", "params: {x: {from: touch ran}}\nsnippets:\n- command: ping <x>\n  name: theirs\n");
        home.Shell(script).Succeeded();
        var entry = home.Catalog.Lookup("theirs").Single();
        Assert.Equal("work", entry.Collection.Name);
        Assert.True(new Authorship(home.Paths, entry).HasForeignParts);
    }

    [Fact]
    public void Tab_offers_snippets_and_then_collections()
    {
        Assert.DoesNotContain("work", home.Snip("complete", "--", "snip", "mv", "").Succeeded());
        Assert.Contains("work", home.Snip("complete", "--", "snip", "mv", "a", "w").Succeeded());
    }

    [Fact]
    public void The_draft_shows_empty_fields_and_saves_only_those_that_were_filled()
    {
        home.Variables["EDITOR"] = home.Install("fill", "cp \"$1\" shown; sed -i 's/tags:/&\\n  - x/' \"$1\"");
        home.Snip("edit", "b").Succeeded();
        Assert.Equal(
            "- command: two\n  name: b\n  description:\n  tags:\n  output:\n  params:\n  collection: main\n",
            home.Read("shown")
        );
        Assert.Equal(Main + "    tags:\n    - x\n", home.Read(home.Main));
    }

    [Theory]
    [InlineData("- command: two\n  name: b\n", "sed -i -e s/two/dos/ -e s/main/work/")]
    [InlineData("- command: two\n  name: b\n", "sed -i -e s/two/dos/ -e '1a\\  collection: work'")]
    [InlineData("[{command: two, name: b}]\n", "sed -i -e s/two/dos/ -e s/main/work/")]
    [InlineData(
        "- {command: x, tags: &t [y]}\n- command: two\n  name: b\n  tags: *t\n",
        "sed -i s/two/dos/\\;s/main/work/"
    )]
    public void The_drafts_collection_moves_it_in_the_same_step(string library, string editor)
    {
        home.Write(home.Main, library);
        home.Variables["EDITOR"] = editor;
        home.Snip("edit", "b").Failed(0, "moved it to work");
        var entry = home.Catalog.Lookup("b").Single();
        Assert.Equal(("work", "dos"), (entry.Collection.Name, entry.Snippet.Command));
        Assert.DoesNotContain("collection", home.Read(work));

        home.Snip("undo").Succeeded();
        Assert.Equal((library, Work), (home.Read(home.Main), home.Read(work)));
    }

    [Theory]
    [InlineData("git", true)]
    [InlineData("git", false)]
    [InlineData("gist", true)]
    [InlineData("gitlab", false)]
    public void An_edit_on_another_machine_follows_a_move(string kind, bool moverSyncsFirst)
    {
        machines.Connect(kind);
        home.Snip("mv", "a", "b", "work").Succeeded();
        machines.Two.Shell("EDITOR='sed -i s/two/dos/' snip edit b").Succeeded();
        Home[] order = moverSyncsFirst ? [home, machines.Two, home] : [machines.Two, home, machines.Two];
        var said = string.Concat(order.Select(machine => machine.Snip("sync").Succeeded()));

        Assert.Contains("> a (main to work)", said);
        machines.AssertBothHave("ssh <host>", "dos", "three");
        Assert.All(order, machine => Assert.Equal(3, machine.List("-c", "work").Count));
    }

    [Theory]
    [InlineData("snip mv b team/ops", "team/ops")]
    [InlineData("snip mv b team/ops; snip undo; snip redo", "team/ops")]
    [InlineData("EDITOR='sed -i s,main,team/ops,' snip edit b", "team/ops")]
    [InlineData("snip mv b team/ops; snip sync; snip mv b main", "main")]
    [InlineData("snip mv b team/ops; snip mv b main", "main")]
    [InlineData("echo '[]' > .snip.yaml; snip mv b project", "project")]
    public void A_move_out_of_a_remotes_reach_is_no_accident(string script, string collection)
    {
        ConnectTeam();
        home.Shell(script).Succeeded();
        var said = home.Shell("snip sync 2>&1").Succeeded();

        Assert.DoesNotContain("looked restored", said);
        Assert.DoesNotContain("by hand", said);
        Assert.Equal(collection, home.Catalog.Lookup("b").Single().Collection.Name);
        var teamHasIt = home.Shell("git -C team.git grep -q two HEAD && echo yes; true").Succeeded() != "";
        Assert.Equal(collection == "team/ops", teamHasIt);
    }

    [Fact]
    public void A_snippet_that_is_lost_after_a_move_comes_back()
    {
        ConnectTeam();
        var team = Path.Combine(home.Paths.Library, "team/ops.yaml");
        var backup = home.Read(team);
        home.Snip("mv", "b", "team/ops").Succeeded();
        home.Write(team, backup);
        home.Snip("sync").Succeeded();
        Assert.Equal("main", home.Catalog.Lookup("b").Single().Collection.Name);
    }

    [Theory]
    [InlineData("snip sync")]
    [InlineData("snip sync --background")]
    [InlineData("snip add more -c other; snip sync --background; snip undo")]
    public void A_sync_of_two_remotes_is_undone_as_one(string sync)
    {
        ConnectTeam();
        var other = machines.Two;
        other.Snip("repo", home.At("team.git"), "--as", "team").Succeeded();
        other.Shell("touch -d '1 hour ago' $(find .local/state -path '*/undo/*')").Succeeded();
        home.Shell("snip mv b team/ops; snip sync").Succeeded();

        other.Shell(sync).Succeeded();
        Assert.Equal("team/ops", other.Catalog.Lookup("b").Single().Collection.Name);
        other.Snip("undo").Failed(0, "Undone: sync");
        Assert.Equal("main", other.Catalog.Lookup("b").Single().Collection.Name);
    }

    [Fact]
    public void The_removal_that_sync_advises_works_beside_a_copy()
    {
        ConnectTeam();
        home.Shell("cd .local/share/snip; mv team/ops.yaml ops.yaml").Succeeded();
        var advice = home.Shell("snip sync 2>&1").Succeeded().Split('`')[1];
        home.Shell(advice).Succeeded();
        Assert.Equal("ops", Assert.Single(home.List("ours")).GetProperty("collection").GetString());
    }

    [Fact]
    public void One_command_in_two_collections_asks_for_the_collection()
    {
        home.Snip("add", "two", "-n", "b", "-c", "work").Succeeded();
        home.Snip("mv", "b", "work").Failed(1, "in work; give the collection with -c");
    }

    private void ConnectTeam()
    {
        machines.Connect("git");
        home.Shell("git init -q --bare team.git; snip repo team.git --as team; snip add -c team/ops ours").Succeeded();
        home.Snip("sync").Succeeded();
    }
}
