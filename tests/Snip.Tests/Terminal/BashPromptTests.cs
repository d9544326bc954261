using Snip.Terminal;

namespace Snip.Tests.Terminal;

public sealed class BashPromptTests
{
    [Theory]
    [InlineData("first\n$ ", "$ ls")]
    [InlineData("\e[32m$\e[0m\e[K ", "\e[32m$\e[0m ls")]
    [InlineData("\e]0;title\a$ ", "$ ls")]
    [InlineData("\e]0;title\e\\\e(B\e7$ ", "$ ls")]
    [InlineData("$ \e]0;never ended", "$ ls")]
    [InlineData("$ \e", "$ ls")]
    public void The_last_line_is_redrawn_with_no_controls_but_colours(string prompt, string expected) =>
        Assert.Equal(expected, new BashPrompt(prompt, "ls").Redraw(40));
}
