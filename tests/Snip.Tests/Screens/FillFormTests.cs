using Snip.Core.Filling;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Screens.Filling;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class FillFormTests : IDisposable
{
    private readonly BackgroundCommands commands = new(
        new ParamCommands(new Config()),
        new CommandPermissions(new Config(), null),
        () => { }
    );
    private readonly List<RememberedValue> remembered = [];
    private readonly List<string> paths = [];

    public void Dispose() => commands.Dispose();

    [Fact]
    public void Enter_goes_through_the_fields_and_then_accepts()
    {
        var form = Open("cp <from> <to>");
        form.TypeText("a b");
        form.PressKeys("enter");
        Assert.False(form.IsDone);
        form.TypeText("c");
        form.PressKeys("enter");
        Assert.True(form.IsDone);
        Assert.Equal("cp 'a b' c", Result(form));
    }

    [Fact]
    public void It_draws_suggestions_under_their_field_and_the_result_below()
    {
        remembered.Add(new RememberedValue("from", "old", false));
        var form = Open("cp <from> <to>");
        string[] expected =
        [
            "  Title",
            "> from  old",
            "      • old" + "used before".PadLeft(49),
            "  to",
            new('─', 60),
            "  cp old <to>",
        ];
        Assert.Equal(expected, form.DrawnRows()[..^1]);

        var frame = form.Draw(new Size(60, 12));
        Assert.Equal(1, frame.CursorRow);
        Assert.Equal("> from  old".Length, frame.CursorColumn);
    }

    [Theory]
    [InlineData("down", "b")]
    [InlineData("up", "c")]
    [InlineData("up down", "a")]
    [InlineData("down ctrl-n", "c")]
    public void The_arrows_go_round_the_suggestions(string keys, string expected)
    {
        Remember("a", "b", "c");
        var form = Open("echo <x>");
        form.PressKeys(keys);
        Assert.Equal(expected, form.Focused.Box.Text);
    }

    [Fact]
    public void Typing_filters_the_suggestions_with_beginnings_first()
    {
        Remember("domain", "other", "main");
        var form = Open("echo <x>");
        form.TypeText("ma");
        Assert.Equal(["main", "domain"], form.Focused.Suggestions.Select(suggestion => suggestion.Text));
    }

    [Fact]
    public void Text_that_replaces_an_unquoted_suggestion_is_quoted_again()
    {
        remembered.Add(new RememberedValue("x", "*.md", true));
        var form = Open("ls <x>");
        Assert.Equal("ls *.md", Result(form));
        form.TypeText("*");
        Assert.Equal("ls '*'", Result(form));
    }

    [Theory]
    [InlineData("echo <x>", "last")]
    [InlineData("echo <x=given>", "")]
    [InlineData("echo<[ <x>]>", "")]
    [InlineData("echo <password>", "")]
    public void Only_a_plain_required_field_is_prefilled_with_its_last_value(string template, string expected)
    {
        Remember("last", "older");
        remembered.Add(new RememberedValue("password", "last", false));
        Assert.Equal(expected, Open(template).Focused.Box.Text);
    }

    [Fact]
    public void A_snippet_s_own_last_value_goes_before_a_newer_one_from_another()
    {
        Remember("notes.md");
        remembered.Add(new RememberedValue("x", "a.tgz", false, new Snippet("tar -xf <x>").Id.ToString()));
        Assert.Equal("tar -xf a.tgz", Result(Open("tar -xf <x>")));
    }

    [Fact]
    public void Another_snippet_s_value_is_only_suggested()
    {
        remembered.Add(new RememberedValue("x", "/srv/data", false, new Snippet("ls <x>").Id.ToString()));
        var field = Open("rm -rf <x>").Focused;
        Assert.Equal("", field.Box.Text);
        Assert.Equal("/srv/data", Assert.Single(field.Suggestions).Text);
    }

    [Theory]
    [InlineData("enter", 0)]
    [InlineData("enter enter enter", 1)]
    [InlineData("down enter enter", 0)]
    public void Enter_says_once_that_a_required_field_is_empty(string keys, int field)
    {
        var form = Open("logs <pod> -n <namespace>");
        form.PressKeys(keys);
        Assert.Equal((false, field), (form.IsDone, form.Focus));
        Assert.Contains("empty; Enter again", form.DrawnRows()[field + 1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("echo <x>", "enter enter")]
    [InlineData("echo<[ <x>]>", "enter")]
    [InlineData("echo <x=>", "enter")]
    public void An_empty_field_is_accepted_after_the_remark_or_where_it_may_be_empty(string template, string keys)
    {
        var form = Open(template);
        form.PressKeys(keys);
        Assert.True(form.IsDone);
    }

    [Fact]
    public void The_rest_of_the_best_suggestion_is_shown_and_only_Right_takes_it()
    {
        Remember("other", "staging");
        var form = Open("echo <x>");
        form.TypeText("st");
        Assert.Equal("> x  staging", form.DrawnRows()[1]);
        Assert.Equal("echo st", Result(form));
        form.PressKeys("right");
        form.TypeText("2");
        Assert.Equal("echo staging2", Result(form));
    }

    [Fact]
    public void Tab_completes_the_common_start_and_then_goes_through_the_paths()
    {
        paths.AddRange(["notes.md", "notes.txt"]);
        var form = Open("cat <file>");
        form.PressKeys("tab");
        Assert.Equal("notes.", form.Focused.Box.Text);
        form.PressKeys("tab tab");
        Assert.Equal("notes.txt", form.Focused.Box.Text);
    }

    [Fact]
    public void Ctrl_O_adds_a_value_and_backspace_returns_to_it()
    {
        var form = Open("rm <files...>");
        form.TypeText("a");
        form.PressKeys("ctrl-o");
        form.TypeText("b");
        Assert.Equal("rm a b", Result(form));
        form.PressKeys("backspace backspace");
        form.TypeText("c");
        Assert.Equal("rm ac", Result(form));
    }

    [Fact]
    public void A_secret_is_filled_in_but_never_drawn()
    {
        var form = Open("login <password>");
        form.TypeText("hunter2");
        Assert.DoesNotContain("hunter2", string.Concat(form.DrawnRows()), StringComparison.Ordinal);
        Assert.Equal("login hunter2", Result(form));
    }

    [Fact]
    public void Any_keys_at_any_size_draw_a_frame_that_is_safe_to_send()
    {
        foreach (var random in Checkout.Seeds(100).Select(seed => new Random(seed)))
        {
            string Text() => random.Text(Awkward.ForShells, 30);
            remembered.Clear();
            paths.Clear();
            Remember(Text());
            paths.AddRange([Text(), Text()]);
            Open($"{Text()} <a=1|2> <x...><[ <token>]>", title: Text()).AssertRandomKeysDrawSafely(random);
        }
    }

    private static string Result(FillForm form) => Assert.Single(form.Filler.Fill(form.Values));

    private void Remember(params string[] texts) =>
        remembered.AddRange(texts.Select(text => new RememberedValue("x", text, false)));

    private FillForm Open(string template, string title = "Title") =>
        new(
            new Snippet(template) { Description = title },
            Fill.Prepare(new Snippet(template)),
            new Assignments(),
            focus: 0,
            remembered.ToLookup(value => value.Name),
            commands,
            new TabCompletion(_ => paths, shell: null, () => { })
        );
}
