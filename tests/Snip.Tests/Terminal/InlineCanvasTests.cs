using Snip.Terminal;

namespace Snip.Tests.Terminal;

public sealed class InlineCanvasTests
{
    [Fact]
    public void Only_rows_that_changed_are_sent_again()
    {
        var canvas = new InlineCanvas(colour: false);
        canvas.Paint(new ScreenContent([new Line("same"), new Line("old")], 0, 0), 40);
        var output = canvas.Paint(new ScreenContent([new Line("same"), new Line("new")], 0, 0), 40);
        Assert.Contains("new", output, StringComparison.Ordinal);
        Assert.DoesNotContain("same", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Erasing_counts_the_rows_that_a_narrowed_terminal_has_wrapped()
    {
        var canvas = new InlineCanvas(colour: false);
        canvas.Paint(new ScreenContent([new Line(new string('x', 25)), new Line("y")], 1, 0), 40);
        Assert.StartsWith("\e[3A", canvas.Erase(10), StringComparison.Ordinal);
    }
}
