using Snip.Screens;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class TextBoxTests
{
    [Theory]
    [InlineData("one two", "ctrl-w", "one ¦")]
    [InlineData("one a-b", "alt-backspace", "one a-¦")]
    [InlineData("one two", "alt-b ctrl-k ctrl-a ctrl-y", "two¦one ")]
    [InlineData("one two", "home alt-d", "¦ two")]
    [InlineData("one two", "home alt-f ctrl-d ctrl-u", "¦two")]
    [InlineData("ab", "ctrl-t", "ba¦")]
    [InlineData("one", "ctrl-u ctrl-_", "one¦")]
    [InlineData("ae\u0301👩‍💻", "backspace left", "a¦e\u0301")]
    public void A_text_box_has_the_readline_keys(string text, string keys, string expected)
    {
        var box = new TextBox(text);
        Array.ForEach(keys.Split(' '), key => box.Step(new Key(key)));
        Assert.Equal(expected, box.Text.Insert(box.Cursor, "¦"));
    }

    [Theory]
    [InlineData("refresh", "x")]
    [InlineData("right", "mainx")]
    [InlineData("left", "maixn")]
    public void Typing_replaces_an_offered_value_unless_a_cursor_key_came_first(string key, string expected)
    {
        var box = new TextBox();
        box.Set("main", offered: true);
        box.Step(new Key(key));
        box.Step(Key.Of("x"));
        Assert.Equal(expected, box.Text);
    }

    [Fact]
    public void A_run_of_typing_is_undone_at_once()
    {
        var box = TextBox.Offering("main");
        box.Step(Key.Of("a"));
        box.Step(Key.Of("b"));
        box.Step(new Key("ctrl-_"));
        Assert.Equal("main", box.Text);
    }

    [Theory]
    [InlineData(true, false, "…ghij", 5)]
    [InlineData(false, false, "abcde…", 0)]
    [InlineData(true, true, "…••••", 5)]
    public void A_long_text_shows_the_part_at_the_cursor(bool focused, bool masked, string expected, int column)
    {
        var drawn = new TextBox("abcdefghij").Draw(6, focused, masked);
        Assert.Equal(expected, drawn.Line.ToString());
        Assert.Equal(column, drawn.Column);
    }
}
