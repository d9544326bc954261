using Snip.Terminal;

namespace Snip.Tests.Terminal;

public sealed class LineTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("one two three", "one two |three")]
    [InlineData("a bcdefghijk", "a bcdefg|hijk")]
    [InlineData("a\n\nb", "a||b")]
    [InlineData("日本語です", "日本語で|す")]
    public void Wrapping_breaks_at_line_ends_and_late_spaces(string text, string rows) =>
        Assert.Equal(rows, string.Join('|', new Line(text).Wrap(8)));

    [Fact]
    public void Fitting_cuts_either_end_with_an_ellipsis()
    {
        Assert.Equal("abc…", new Line("abcdef").Fit(4).ToString());
        Assert.Equal("…def", new Line("abcdef").FitEnd(4).ToString());
    }

    [Fact]
    public void A_problems_colour_wins_and_bold_stays_without_colour()
    {
        var line = new Line("x", Style.Bold | Style.Accent | Style.Problem);
        Assert.Equal("\e[0;1;31mx\e[0m", line.Render(colour: true));
        Assert.Equal("\e[0;1mx\e[0m", line.Render(colour: false));
    }
}
