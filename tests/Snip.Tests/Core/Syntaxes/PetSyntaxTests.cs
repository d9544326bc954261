using Snip.Core.Syntaxes;
using Snip.Shells;

namespace Snip.Tests.Core.Syntaxes;

public sealed class PetSyntaxTests
{
    [Theory]
    [InlineData("curl -H <api key=x> -T <key.pub> <api key>", "curl -H <api-key=x> -T <key-pub> <api-key>")]
    [InlineData("echo <a=1> <a=2> <a b> <a.b>", "echo <a=2> <a> <a-b> <a-b-2>")]
    [InlineData("go <to=pick |_x_||_y|z_|> <re=a|b> <1>", @"go <to=x|y\|z> <re=a\|b> <value-1>")]
    [InlineData("diff <file 1> <path/to/b> --by \"A <<mail>>\"", @"diff <file-1> <path-to-b> --by ""A \<<mail>>""")]
    [InlineData(
        "cp <name>output.txt <~/path> </path/to/dir> <<<<json>",
        @"cp <name>output.txt <path> <path-to-dir> <<\<<json>"
    )]
    public void Pet_placeholders_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("pet").Translate(theirs).Command);

    [Fact]
    public void What_the_grammar_cannot_say_goes_into_params()
    {
        var pet = Syntax.Named("pet").Translate("echo <my text=two\nlines>");
        Assert.Equal(
            ("my text", "echo two\nlines"),
            (pet.Params["my-text"].Label, Fill.With(pet.ToSnippet(), Dialects.Bash))
        );
    }
}
