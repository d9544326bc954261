using Snip.Core.Syntaxes;

namespace Snip.Tests.Core.Syntaxes;

public sealed class SnippetCliSyntaxTests
{
    [Theory]
    [InlineData(
        "x[ -a <A>[:<b>]] <c...|Upper|join:\",\"='d e'> \\[y\\]",
        "x<[ -a <a><[:<b>]>]> <c...|upper|join:','=d e> [y]"
    )]
    [InlineData(
        "# note\n[ -f <f> ] && ls [ab] <a:b64> <l,...> <w|lower:''>",
        "[ -f <f> ] && ls [ab] <a|b64> <l...|join:','> <w|lower>"
    )]
    [InlineData(@"echo \<b\>\tcafé", "echo \\<b>\tcafé")]
    public void Snippet_cli_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("snippet-cli").Translate(theirs).Command);
}
