using System.Text;
using Snip.Core.Filling;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class ScreenTests
{
    private static readonly string[] KeyNames =
    [
        "up",
        "down",
        "left",
        "right",
        "tab",
        "shift-tab",
        "page-down",
        "page-up",
        "shift-down",
        "backspace",
        "delete",
        "home",
        "end",
        "ctrl-w",
        "ctrl-u",
        "ctrl-k",
        "ctrl-y",
        "ctrl-t",
        "ctrl-_",
        "ctrl-r",
        "ctrl-o",
        "ctrl-x",
        "alt-b",
        "alt-d",
        "alt-enter",
        "enter",
    ];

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

    [Theory]
    [InlineData("\e", "esc", "")]
    [InlineData("\eOA", "up", "")]
    [InlineData("\e[1;5D", "ctrl-left", "")]
    [InlineData("\e[3~", "delete", "")]
    [InlineData("\e[Z", "shift-tab", "")]
    [InlineData("\e[99;5u", "ctrl-c", "")]
    [InlineData("\e\x7f", "alt-backspace", "")]
    [InlineData("\e]11;rgb:0/0/0\e\\", "unknown", "")]
    [InlineData("😀", "text", "😀")]
    [InlineData("\e[200~a\r\e[Ab\x03\e[201~", "text", "a\n\e[Ab\x03")]
    public void Bytes_decode_to_one_key(string sent, string name, string text)
    {
        var bytes = new Queue<byte>(Encoding.UTF8.GetBytes(sent));
        Assert.Equal(
            new Key(name, text),
            new KeyDecoder(_ => bytes.TryDequeue(out var next) ? next : -1).Decode(bytes.Dequeue())
        );
        Assert.Empty(bytes);
    }

    [Fact]
    public void Any_keys_at_any_size_draw_a_frame_that_is_safe_to_send()
    {
        using var home = new Home();
        foreach (var random in Checkout.Seeds(150).Select(seed => new Random(seed)))
        {
            string Text() => random.Text(Awkward.ForShells, 30);
            var snippet = new Snippet($"{Text()} <a=1|2> <b...><[ <token>]>")
            {
                Description = Text(),
                Name = Text(),
                Output = Text(),
                Tags = [Text()],
            };
            var catalog = new Catalog("test", StarterSet.Read().Edit().Add(snippet).Apply());
            using var commands = new BackgroundCommands(
                new ParamCommands(new Config()),
                new CommandPermissions(new Config(), null),
                () => { }
            );
            IScreen[] screens =
            [
                new Picker(
                    catalog,
                    new PickerOptions
                    {
                        Several = random.Next(2) == 0,
                        Manages = true,
                        Notices = [new Line(Text())],
                        Query = random.Next(2) == 0 ? "token" : "",
                    }
                ),
                new FillForm(
                    Text(),
                    Fill.Prepare(snippet),
                    new Assignments(),
                    0,
                    new[] { new RememberedValue("b", Text(), false) }.ToLookup(value => value.Name),
                    commands,
                    _ => [Text(), Text()]
                ),
                new SaveForm(
                    new Draft(snippet, "main", Literal: false),
                    draft => draft.Snippet,
                    _ => throw new Core.SnipException(Text())
                ),
            ];
            foreach (var screen in screens)
            {
                for (var step = 0; step < 25 && !screen.IsDone; step++)
                {
                    var frame = screen.Draw(new Size(random.Next(8, 120), random.Next(1, 20)));
                    Assert.InRange(frame.CursorRow, 0, frame.Lines.Count - 1);
                    Assert.DoesNotContain(string.Concat(frame.Lines), char.IsControl);
                    screen.Step(
                        random.Next(3) == 0 ? Key.Of(random.Text(Awkward.ForShells, 3)) : new Key(random.Pick(KeyNames))
                    );
                }
            }
        }
    }
}
