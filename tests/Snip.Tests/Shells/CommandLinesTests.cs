using Snip.Shells;

namespace Snip.Tests.Shells;

public sealed class CommandLinesTests
{
    [Theory]
    [InlineData("git lo¦", "git lo")]
    [InlineData("a | b && c || d; e f¦", "e f")]
    [InlineData("a 'x | y' \"&&\" \\; $(b | c) >| z¦", "a 'x | y' \"&&\" \\; $(b | c) >| z")]
    [InlineData("a & b 2>&1 &>c¦", "b 2>&1 &>c")]
    [InlineData("find files (old ones)¦", "find files (old ones)")]
    [InlineData("(a; b¦) | c", "b")]
    [InlineData("a; b <<E\nc | d\nE¦\ne", "b <<E\nc | d\nE")]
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

    [Theory]
    [InlineData("nu", "ls | each { rev¦ } | first", "rev")]
    [InlineData("nu", "ls | each {|f| a | rev¦}", "rev")]
    [InlineData("nu", "a | b [c¦]", "c")]
    [InlineData("nu", "a | b { c; d } HEAD@{1}¦", "b { c; d } HEAD@{1}")]
    [InlineData("pwsh", "ls | % { rev¦ } | sort", "rev")]
    [InlineData("pwsh", "if ($a) { b } else { c; rev¦}", "rev")]
    [InlineData("pwsh", "a | b { c; d } ${e} '{'¦", "b { c; d } ${e} '{'")]
    [InlineData("bash", "a | b {c,d}¦ ${e} [f]", "b {c,d} ${e} [f]")]
    [InlineData("fish", "a | b {c,¦d} $e[1]", "b {c,d} $e[1]")]
    public void In_a_block_the_command_ends_at_its_braces(string shell, string marked, string expected)
    {
        var line = marked.Replace("¦", "");
        var (start, end) = CommandLines.CommandAt(line, marked.IndexOf('¦'), Dialects.Recognize(shell)!);
        Assert.Equal(expected, line[start..end]);
    }
}
