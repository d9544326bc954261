using Snip.Core.Filling;
using Snip.Core.Settings;
using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.Tests.Core.Filling;

public sealed class CodecSetTests
{
    [Theory]
    [InlineData("echo <w|lowr>", "column 9: unknown codec 'lowr'; did you mean 'lower'?")]
    [InlineData("a\né <w|upper|center>", "line 2, column 12: the codec 'center' needs an argument")]
    [InlineData("<w|ljust:'x'>", "needs a number")]
    [InlineData("<w|upper:1>", "takes no argument")]
    public void An_error_points_at_its_column(string template, string message) =>
        Assert.Contains(message, Assert.Throws<TemplateException>(() => Fill.With(template, "x")).Message);

    [Fact]
    public void A_custom_codec_runs_for_the_result_but_not_for_a_preview()
    {
        using var home = new Home();
        var config = new Config
        {
            Codecs = new Dictionary<string, string> { ["shout"] = $"touch {home.At("ran")}; tr a-z A-Z; echo \"$1\"" },
        };
        var filler = new Filler("say <x|shout:'!'>", new RenderOptions(Dialects.Bash, new CodecSet(config)));
        var values = ValueArguments.Read(filler, ["hi"]);
        Assert.Equal("say <hi|shout>", filler.Preview(values).Text);
        Assert.False(File.Exists(home.At("ran")));
        Assert.Equal("say 'HI!'", Assert.Single(filler.Fill(values)));
    }
}
