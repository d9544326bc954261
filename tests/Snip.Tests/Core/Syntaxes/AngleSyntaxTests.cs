using Snip.Core.Syntaxes;
using Snip.Core.Templates;

namespace Snip.Tests.Core.Syntaxes;

public sealed class AngleSyntaxTests
{
    [Theory]
    [InlineData(@"cp <a-b> \<c> <d=1> <<EOF>x", @"cp <a-b> \\<c> \<d=1> <<EOF>x")]
    public void Navi_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("navi").Translate(theirs).Command);

    [Theory]
    [InlineData(@"git commit --author=""<name> \<<mail>\>""", "name mail")]
    [InlineData(@"echo <name> <<mail>>", "name mail")]
    [InlineData("mysql <db> <<dump>", "db dump")]
    [InlineData("cat <<eof> <file>", "file")]
    public void A_bracket_before_a_placeholder_is_not_always_a_here_document(string theirs, string names) =>
        Assert.Equal(names.Split(' '), Template.Parse(Syntax.Named("navi").Translate(theirs).Command).Names);
}
