using Snip.Core;
using Snip.Core.Snippets;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class SaveFormTests
{
    [Fact]
    public void Enter_saves_what_was_typed_in_each_field()
    {
        var saved = new List<Draft>();
        var form = Open(new Snippet("ls"), saved.Add);
        form.TypeText(" List ");
        form.PressKeys("tab tab");
        form.TypeText("l");
        form.PressKeys("tab");
        form.TypeText("#a, b a");
        form.PressKeys("tab");
        form.TypeText("work");
        form.PressKeys("enter");

        var draft = Assert.Single(saved);
        Assert.True(form.IsDone);
        Assert.Equal("List", draft.Snippet.Description);
        Assert.Equal("l", draft.Snippet.Name);
        Assert.Equal(["a", "b"], draft.Snippet.Tags);
        Assert.Equal("work", draft.Collection);
    }

    [Theory]
    [InlineData("", "Command")]
    [InlineData("ls", "Description")]
    public void The_focus_starts_on_what_is_missing(string command, string label)
    {
        var form = Open(new Snippet(command));
        Assert.Equal(label, form.Fields[form.Focus].Label);
    }

    [Fact]
    public void Tags_that_were_not_edited_keep_their_spaces() =>
        Assert.Equal(["two words"], Open(new Snippet("ls") { Tags = ["two words"] }).Draft.Snippet.Tags);

    [Fact]
    public void It_draws_the_fields_the_command_and_its_placeholders()
    {
        string[] expected =
        [
            "  Save a snippet",
            "> Description  what it does, in words you will search for",
            "  Command      ssh <host>",
            "  Name",
            "  Tags",
            "  Collection   main",
            new('─', 60),
            "  ssh <host>",
            "  Placeholders: host",
            "  enter save  ^R literal text  tab next field  esc cancel",
        ];
        Assert.Equal(expected, Open(new Snippet("ssh <host>")).DrawnRows());
    }

    [Fact]
    public void Ctrl_R_makes_the_command_literal()
    {
        var form = Open(new Snippet("echo <b>"));
        form.PressKeys("ctrl-r");
        Assert.True(form.Draft.Literal);
        Assert.Contains("  Literal text: it comes back exactly as it is.", form.DrawnRows());
    }

    [Fact]
    public void A_failure_keeps_the_form_open_and_shows_until_the_next_key()
    {
        var form = Open(new Snippet("ls"), _ => throw new SnipException("the name is taken"));
        form.PressKeys("enter");
        form.Step(Key.Refresh);
        Assert.False(form.IsDone);
        Assert.Contains("  the name is taken", form.DrawnRows(rows: 3));
        form.PressKeys("tab");
        Assert.DoesNotContain("  the name is taken", form.DrawnRows());
    }

    [Fact]
    public void Any_keys_at_any_size_draw_a_frame_that_is_safe_to_send()
    {
        foreach (var random in Checkout.Seeds(100).Select(seed => new Random(seed)))
        {
            string Text() => random.Text(Awkward.ForShells, 30);
            var snippet = new Snippet($"{Text()} <a=1|2>")
            {
                Description = Text(),
                Name = Text(),
                Tags = [Text()],
            };
            Open(snippet, _ => throw new SnipException(Text())).AssertRandomKeysDrawSafely(random);
        }
    }

    private static SaveForm Open(Snippet snippet, Action<Draft>? save = null) =>
        new(new Draft(snippet, "main", Literal: false), draft => draft.Snippet, save ?? (_ => { }));
}
