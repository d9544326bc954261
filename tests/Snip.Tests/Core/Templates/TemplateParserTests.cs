using Snip.Core.Templates;

namespace Snip.Tests.Core.Templates;

public sealed class TemplateParserTests
{
    [Theory]
    [InlineData("echo ${PATH} ${list[1]} $((2<3)) && [ -d y ]")]
    [InlineData("wc -l <input >result; comm <(ls a) <(ls b) 2>&1")]
    [InlineData("tee <<END>log\ntext\nEND")]
    [InlineData("bc <<<expr>out")]
    [InlineData("echo '<i>x</i>' | sed 's/<p>/a/; s/<\\/p>//'")]
    [InlineData("rg '(?<word>\\w+)(?P<rest>.*)' '\\<edge\\>'")]
    [InlineData("sed 's/<[^>]*>//g; s/<[a-z]>//' x")]
    [InlineData("podman ps --format '{{.ID}}'; echo '#include <math.h>' a<=b <x=y >z")]
    public void Ordinary_shell_is_left_alone(string command)
    {
        Assert.Equal(command, Fill.With(command));
        Assert.Equal(command, TemplateWriter.Literal(command));
    }

    [Fact]
    public void Optionals_nest_up_to_a_limit_that_the_error_names()
    {
        static string Nested(int depth) =>
            string.Concat(Enumerable.Repeat("<[", depth)) + "<x>" + string.Concat(Enumerable.Repeat("]>", depth));

        Assert.Equal("v", Fill.With(Nested(32), "v"));
        Assert.Contains("32", Assert.Throws<TemplateException>(() => Template.Parse(Nested(33))).Message);
    }

    [Fact]
    public void A_template_over_the_size_limit_is_refused()
    {
        var tooLong = new string('é', (1 << 19) + 1);
        Assert.Contains("1 MiB", Assert.Throws<TemplateException>(() => Template.Parse(tooLong)).Message);
    }
}
