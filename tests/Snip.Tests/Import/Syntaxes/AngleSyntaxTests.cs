using Snip.Core.Import.Syntaxes;

namespace Snip.Tests.Import.Syntaxes;

public sealed class AngleSyntaxTests
{
    [Theory]
    [InlineData(@"cp <a-b> \<c> <d=1> <<EOF>x", @"cp <a-b> \\<c> \<d=1> <<EOF>x")]
    public void Navi_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("navi").Translate(theirs).Command);
}
