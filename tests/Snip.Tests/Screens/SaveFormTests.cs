using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Screens.Saving;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class SaveFormTests
{
    [Fact]
    public void Enter_hands_back_what_was_typed_in_each_field()
    {
        var form = Open(new Snippet("ls"));
        form.TypeText(" List ");
        form.PressKeys("tab tab");
        form.TypeText("l");
        form.PressKeys("tab");
        form.TypeText("#a, b a");
        form.PressKeys("tab");
        form.TypeText("work");
        form.PressKeys("enter");

        var draft = form.Draft;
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
        var form = Open(new Snippet("ls"));
        form.PressKeys("enter");
        form.Refuse("the name is taken");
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
            var form = Open(snippet);
            form.Refuse(Text());
            form.AssertRandomKeysDrawSafely(random);
        }
    }

    [Fact]
    public void One_key_takes_the_proposals_and_puts_them_back_and_nothing_changes_unasked()
    {
        const string Line = "ffmpeg -i holiday.mov -crf 23 holiday.mp4";
        var form = Open(new Snippet(Line));
        Assert.Contains(
            "  ^O makes the underlined words placeholders: input, quality, output",
            form.DrawnRows(columns: 80)
        );
        Assert.Equal(Line, form.Draft.Snippet.Command);

        form.PressKeys("ctrl-o");
        Assert.Equal(
            "ffmpeg -i <input=holiday.mov> -crf <quality=23> <output=holiday.mp4>",
            form.Draft.Snippet.Command
        );
        form.PressKeys("ctrl-o");
        Assert.Equal(new Draft(form.Draft.Snippet with { Command = Line }, "main", Literal: false), form.Draft);
    }

    [Fact]
    public void Any_word_can_be_switched_and_Esc_only_leaves_the_words()
    {
        var form = Open(new Snippet("git push origin topic"));
        form.PressKeys("ctrl-x left");
        form.TypeText(" ");
        Assert.Equal("git push <remote=origin> topic", form.Draft.Snippet.Command);
        Assert.True(form.GoBack());
        Assert.False(form.GoBack());

        form.PressKeys("tab");
        form.TypeText(" -f");
        form.PressKeys("ctrl-o");
        Assert.Equal("git push <remote=origin> <branch=topic> -f", form.Draft.Snippet.Command);
    }

    [Fact]
    public void A_literal_line_keeps_its_brackets_as_text_beside_the_new_placeholders()
    {
        var form = Open(new Snippet("grep '<b>' page.html"));
        form.PressKeys("ctrl-r ctrl-x right");
        form.TypeText(" ");
        Assert.Equal(@"grep '\<b>' <file=page.html>", form.StoredCommand());
    }

    [Theory]
    [InlineData("", "", "Proposed")]
    [InlineData("", "Mine", "Mine")]
    [InlineData("Early", "", "Early")]
    public void A_proposed_description_gives_way_to_what_is_typed_before_or_after(
        string early,
        string late,
        string saved
    )
    {
        var description = new TaskCompletionSource<string>();
        var form = Open(new Snippet("ls"), hints: new SaveHints(description.Task));
        form.TypeText(early);
        description.SetResult("Proposed");
        form.Step(Key.Refresh);
        if (late.Length > 0)
        {
            form.TypeText(late);
        }

        Assert.Equal(saved, form.Draft.Snippet.Description);
    }

    [Fact]
    public void The_library_s_tags_and_collections_are_suggested()
    {
        var hints = new SaveHints
        {
            Tags = Task.FromResult<List<string>>(["docker", "git"]),
            Collections = ["main", "work"],
        };
        var form = Open(new Snippet("ls"), hints);
        form.PressKeys("tab tab tab");
        form.TypeText("git ");
        Assert.Contains(form.DrawnRows(), row => row.EndsWith("in use: docker", StringComparison.Ordinal));
        form.TypeText("d");
        form.PressKeys("right tab");
        Assert.Contains(form.DrawnRows(), row => row.EndsWith("main   in use: work", StringComparison.Ordinal));
        form.TypeText("w");
        Assert.Equal("w", form.Draft.Collection);
        form.PressKeys("right");
        Assert.Equal(["git", "docker"], form.Draft.Snippet.Tags);
        Assert.Equal("work", form.Draft.Collection);
    }

    private static Snippet Translate(Draft draft) =>
        draft.Literal ? draft.Snippet with { Command = TemplateWriter.Literal(draft.Snippet.Command) } : draft.Snippet;

    private static SaveForm Open(Snippet snippet, SaveHints? hints = null) =>
        new(new Draft(snippet, "main", Literal: false), Translate, Translate) { Hints = hints ?? new() };
}
