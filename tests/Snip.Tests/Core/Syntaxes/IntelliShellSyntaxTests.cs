using Snip.Core.Syntaxes;

namespace Snip.Tests.Core.Syntaxes;

public sealed class IntelliShellSyntaxTests
{
    [Theory]
    [InlineData(
        "git {{sub cmd:kebab:upper}} {{a|b}} {{host:port}} <old> '{{.Names}}'",
        "git <sub-cmd|joinwords:'-'|upper> <choice=a|b> <host-port> <old> '{{.Names}}'"
    )]
    [InlineData("{{cmd}} '{{range .Items}}{{.name}}{{end}}'", "<cmd> '{{range .Items}}{{.name}}{{end}}'")]
    [InlineData("cp <key.pub> {<a>} <*pw*>", "cp <key-pub> {<a>} <pw>")]
    public void Intelli_shell_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("intelli-shell").Translate(theirs).Command);

    [Fact]
    public void Stars_and_triple_braces_make_secrets()
    {
        var parameters = Syntax.Named("intelli-shell").Translate("x {{*a*}} {{{b}}} {{c}}").Params;
        Assert.Equal(["a", "b"], parameters.Where(param => param.Value.Secret == true).Select(param => param.Key));
    }
}
