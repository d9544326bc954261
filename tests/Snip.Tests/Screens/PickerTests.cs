using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Screens.Picking;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class PickerTests
{
    private static readonly Snippet[] Snippets =
    [
        new("git status") { Description = "Show changes" },
        new("git push") { Description = "Publish commits" },
        new("docker ps") { Description = "List containers" },
    ];

    [Theory]
    [InlineData("enter", "git status")]
    [InlineData("down enter", "git push")]
    [InlineData("up enter", "git status")]
    [InlineData("down down down down enter", "docker ps")]
    [InlineData("tab tab enter", "git status,git push")]
    [InlineData("tab tab up tab enter", "git status")]
    public void Keys_choose_rows(string keys, string commands)
    {
        var picker = Open(new PickerOptions { Several = true });
        Press(picker, keys);
        Assert.Equal(PickerAction.Choose, picker.Action);
        Assert.Equal(commands.Split(','), picker.Chosen.Select(entry => entry.Snippet.Command));
    }

    [Fact]
    public void A_new_query_starts_at_the_top_and_keeps_the_marks()
    {
        var picker = Open(new PickerOptions { Several = true });
        Press(picker, "down tab");
        picker.Step(Key.Of("git"));
        var lines = Draw(picker);
        Assert.EndsWith("1 marked · 2/3", lines[0]);
        Assert.StartsWith("> Show changes", lines[1]);
        Assert.StartsWith(" *Publish commits", lines[2]);
    }

    [Fact]
    public void Enter_does_nothing_when_nothing_matches()
    {
        var picker = Open(new PickerOptions { Query = "'zebra" });
        Press(picker, "down enter");
        Assert.False(picker.IsDone);
        Assert.Contains("Nothing matches", Draw(picker)[1]);
        Assert.Equal("  esc cancel", Draw(picker)[^1]);
    }

    [Fact]
    public void A_row_that_is_in_no_file_cannot_be_edited_or_deleted()
    {
        var picker = Open(new PickerOptions { Manages = true });
        Press(picker, "ctrl-o ctrl-x");
        Assert.False(picker.IsDone);
        Assert.DoesNotContain("delete", Draw(picker)[^1]);
    }

    [Fact]
    public void A_tiny_window_shows_the_command_in_place_of_the_keys()
    {
        var lines = Draw(Open(new PickerOptions()), columns: 30, rows: 4);
        Assert.Equal(4, lines.Count);
        Assert.Equal("  git status", lines[^1]);
    }

    private static Picker Open(PickerOptions options) => new(new Catalog("test", Snippets), options);

    private static void Press(Picker picker, string keys) =>
        Array.ForEach(keys.Split(' '), key => picker.Step(new Key(key)));

    private static List<string> Draw(Picker picker, int columns = 80, int rows = 18) =>
        [.. picker.Draw(new Size(columns, rows)).Lines.Select(line => line.ToString())];
}
