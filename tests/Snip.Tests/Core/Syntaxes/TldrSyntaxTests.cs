using Snip.Core.Syntaxes;

namespace Snip.Tests.Core.Syntaxes;

public sealed class TldrSyntaxTests
{
    [Theory]
    [InlineData(
        "tar {{[-c|--create]}} {{path/to/file1 path/to/file2 ...}} {{gz|xz|...}} {{1..5}} {{name}}",
        "tar --create <file...> <choice=gz|xz> <value=1..5> <name>"
    )]
    [InlineData(
        "x {{[-p|--port]}} {{22}} {{path/to/a.tar[.gz|.xz]}} {{.}} {{end}} {{out.gv}}",
        "x --port <port=22> <a-tar> <path=.> <end> <out-gv=out.gv>"
    )]
    [InlineData(
        @"git {{stash@{0}}} '\{\{.ID\}\}' {{dom}}\{{user}} <q> <{{mail}}>",
        @"git <value=stash@{0}> '{{.ID}}' <dom>\\<user> \<q> \<<mail>>"
    )]
    public void Tldr_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("tldr").Translate(theirs).Command);
}
