using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

public sealed class ValueTests : IDisposable
{
    private const string Controls = "\u009B\u0085\u2028\u2029\u202E\u2066\u200F\u061C\u001B";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "dash")]
    [InlineData("zsh", "dash")]
    [InlineData("fish", "dash")]
    [InlineData("fish", "fish")]
    public void A_value_for_a_second_shell_arrives_whole(string first, string second)
    {
        string[] values = ["a'; touch ran; #", "\\'; touch ran; #\\", "a\nb\t!c", "\"$x`touch ran`\\\\(é)"];
        var template =
            $"{second} -c \"printf %s <v|squote> <v|dquote>\"; {second} -c 'printf %s <v|squote> <v|dquote>'; "
            + $"{second} -c 'printf %s '<v|squote|squote>; printf %s <v|squote> <v|dquote>";
        foreach (var value in values)
        {
            var command = home.Snip("fill", "-e", template, "--shell", first, "v=" + value).Succeeded();
            Assert.Equal(string.Concat(Enumerable.Repeat(value, 7)), home.Run([first, "-c", command]).Succeeded());
        }

        Assert.False(File.Exists(home.At("ran")));
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    public void Arithmetic_takes_a_number_and_refuses_a_command(string shell)
    {
        string[] fill = ["fill", "-e", "[[ <v> -eq <w> ]] && echo same", "--shell", shell, "w=1"];
        home.Snip([.. fill, "v=a[$(touch ran)]"]).Failed(2, "<v>", "arithmetic");
        home.Snip([.. fill, "v=PATH=0"]).Failed(2, "<v>", "would set a variable");
        Assert.Equal("same\n", home.Run([shell, "-c", home.Snip([.. fill, "v=1"]).Succeeded()]).Out);
    }

    [Theory]
    [InlineData("export --to pet", true)]
    [InlineData("export --to yaml", true)]
    [InlineData("export --to json", true)]
    [InlineData("export --to markdown", false)]
    [InlineData("list --json", false)]
    [InlineData("list", false)]
    public void Control_characters_are_never_written_raw(string arguments, bool importsBack)
    {
        var text = $"a{Controls}b";
        home.Add(
            new Snippet(text)
            {
                Description = text,
                Output = text,
                Tags = [text],
            }
        );
        var written = home.Snip(arguments.Split(' ')).Succeeded();
        Assert.DoesNotContain(written, Controls.Contains);
        if (importsBack)
        {
            using var other = new Home();
            var format = arguments.Split(' ')[^1].Replace("pet", "toml");
            other.Snip("import", other.Write($"snippets.{format}", written)).Succeeded();
            Assert.Equal([text], other.Commands);
        }
    }
}
