using Snip.Core.Library;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Tests.Core.Library;

public sealed class LibraryUndoTests
{
    [Fact]
    public void Undo_keeps_what_was_edited_by_hand_since()
    {
        using var home = new Home();
        home.Add(new Snippet("first"));
        home.Add(new Snippet("second"));
        File.AppendAllText(home.Main, "  - command: by hand # mine\n");
        var history = new LibraryUndo(home.Paths);
        Assert.Equal("add 'second'", history.Undo()?.Summary);
        Assert.Equal("add 'first'", history.Undo()?.Summary);
        Assert.Null(history.Undo());
        Assert.Equal("snippets:\n  - command: by hand # mine\n", home.Read(home.Main));
    }

    [Fact]
    public void A_step_keeps_its_kind_in_the_journal()
    {
        using var home = new Home();
        home.Add(new Snippet("sync"));
        using (var change = new LibraryChange(home.Paths))
        {
            change.WriteBytes(home.Main, "snippets:\n  - command: from elsewhere\n"u8.ToArray());
            change.CommitSync(DateTime.UtcNow, isBackground: false);
        }

        var history = new LibraryUndo(home.Paths);
        Assert.Equal(ChangeKind.Sync, history.Undo()?.Kind);
        Assert.Equal(ChangeKind.ByUser, history.Undo()?.Kind);
    }

    [Fact]
    public void Undo_stops_at_a_change_that_it_cannot_take_back()
    {
        using var home = new Home();
        home.Add(new Snippet("first"));
        home.Add(new Snippet("second"));
        File.AppendAllText(home.Main, "    description: by hand\n");
        Assert.Contains("edited by hand", Assert.Throws<SnipException>(new LibraryUndo(home.Paths).Undo).Message);
        Assert.Equal(["first", "second"], home.Commands);
    }

    [Fact]
    public void Redo_takes_back_several_undos_and_keeps_a_change_made_since()
    {
        using var home = new Home();
        home.Add(new Snippet("first"));
        home.Add(new Snippet("second"));
        var history = new LibraryUndo(home.Paths);
        Assert.Null(history.Redo());
        history.Undo();
        history.Undo();
        home.Add(new Snippet("third"));
        Assert.Equal("add 'first'", history.Redo()?.Summary);
        Assert.Equal("add 'second'", history.Redo()?.Summary);
        Assert.Null(history.Redo());
        Assert.Equal(["third", "first", "second"], home.Commands);
        Assert.Equal("add 'second'", history.Undo()?.Summary);
        Assert.Equal(["third", "first"], home.Commands);
    }

    [Fact]
    public void Only_the_last_hundred_undos_are_kept()
    {
        using var home = new Home();
        for (var count = 0; count < 102; count++)
        {
            home.Add(new Snippet($"echo {count}"));
            new LibraryUndo(home.Paths).Undo();
        }

        Assert.Equal(100, Directory.GetFiles(Path.Combine(new LibraryState(home.Paths).Folder, "redo")).Length);
    }
}
