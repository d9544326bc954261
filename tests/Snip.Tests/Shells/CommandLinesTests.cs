using Snip.Core.Shells;

namespace Snip.Tests.Shells;

public sealed class CommandLinesTests
{
    [Theory]
    [InlineData("git lo¦", "git lo")]
    [InlineData("a | b && c || d; e f¦", "e f")]
    [InlineData("a 'x | y' \"&&\" \\; $(b | c) >| z¦", "a 'x | y' \"&&\" \\; $(b | c) >| z")]
    [InlineData("a | so¦rt | head", "sort")]
    [InlineData("a 2>&1 |& ¦", "")]
    [InlineData("cd x # why\nb \\\n c¦\nd", "b \\\n c")]
    [InlineData("for i in 1; do b¦; done", "b")]
    [InlineData("a \"$(b | c¦)\" | d", "c")]
    [InlineData("a \"$(b)¦ c\" | d", "a \"$(b) c\"")]
    public void The_command_at_the_cursor_lies_between_unquoted_operators(string marked, string expected)
    {
        var line = marked.Replace("¦", "");
        var (start, end) = CommandLines.CommandAt(line, marked.IndexOf('¦'), Dialects.Bash);
        Assert.Equal(expected, line[start..end]);
    }
}
