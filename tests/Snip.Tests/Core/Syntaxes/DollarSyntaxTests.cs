using Snip.Core.Syntaxes;

namespace Snip.Tests.Core.Syntaxes;

public sealed class DollarSyntaxTests
{
    [Theory]
    [InlineData("ssh ${HOST} -p ${PORT:=22} ${X:-y} <tag>", @"ssh <HOST> -p <PORT=22> ${X:-y} \<tag>")]
    [InlineData("cd ${a:=${HOME}/x}", "cd <a=${HOME}/x>")]
    public void Kinctx_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("kinctx").Translate(theirs).Command);

    [Theory]
    [InlineData("echo ${a} ${b=c d} $${HOME} ${x:-y} ${#n}", "echo <a> <b=c d> ${HOME} ${x:-y} ${#n}")]
    public void Kulack_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("kulack").Translate(theirs).Command);
}
