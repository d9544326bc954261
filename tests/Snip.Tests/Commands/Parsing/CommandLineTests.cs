using Snip.Core.Snippets;

namespace Snip.Tests.Commands.Parsing;

public sealed class CommandLineTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData(1, "blank", "add", " \n")]
    [InlineData(1, "'known'", "add", "echo <a>")]
    [InlineData(1, "-1 runs", "run", "knwon")]
    [InlineData(1, "known", "run", "known", "-t", "other")]
    [InlineData(2, "is a collection", "add", "-f", ".local/share/snip/main.yaml", "-D")]
    [InlineData(1, "'known' is taken", "add", "other", "-n", "known")]
    [InlineData(2, "--literal", "add", "cat <in|sort>out")]
    [InlineData(2, "cannot name a collection", "add", "x", "-c", "../out")]
    [InlineData(2, "in quotes", "add", "git", "status")]
    [InlineData(2, "did you mean 'list'", "lsit")]
    [InlineData(2, "did you mean 'rm'", "delete")]
    [InlineData(2, "did you mean 'rm'", "remvoe")]
    [InlineData(2, "did you mean 'find'", "serach")]
    [InlineData(2, "did you mean 'edit'", "rename")]
    [InlineData(2, "did you mean 'mv'", "move")]
    [InlineData(2, "did you mean '--json'", "list", "--jsno")]
    [InlineData(2, "needs a value", "list", "--limit")]
    [InlineData(1, "did you mean 'main'", "list", "-c", "mian")]
    [InlineData(1, "did you mean 'known'", "fill", "knwon")]
    [InlineData(2, "<a>", "fill", "known")]
    [InlineData(2, "this command has a", "fill", "known", "b=1")]
    [InlineData(1, "no such file", "fill", "known", "a:missing")]
    [InlineData(2, "unknown shell", "fill", "known", "1", "--shell", "csh")]
    [InlineData(1, "no snippet matches", "find", "zzzz")]
    [InlineData(2, "names or ids", "rm")]
    [InlineData(1, "nobody", "rm", "known", "nobody")]
    [InlineData(2, "not a key", "setup", "bash", "--find-key", "hyper-x")]
    [InlineData(1, "does not exist", "list", "--config", "missing.yaml")]
    [InlineData(1, "snip repo", "sync")]
    public void An_error_is_one_line_that_names_the_cause(int status, string mention, params string[] arguments)
    {
        home.Add(new Snippet("echo <a>") { Name = "known" });
        var ran = home.Snip(arguments);
        ran.Failed(status, mention);
        Assert.Equal(("", 1), (ran.Out, ran.Error.Count('\n')));
        Assert.Equal(["echo <a>"], home.Commands);
    }

    [Theory]
    [InlineData("foo", "-d=foo")]
    [InlineData("a=b c", "-d=a=b c")]
    [InlineData("", "--description=")]
    [InlineData("", "-d", "")]
    [InlineData("--", "-d", "--")]
    [InlineData("--help", "-d", "--help")]
    [InlineData("-n: no newline", "--description", "-n: no newline")]
    [InlineData(":colon", "-d", ":colon")]
    [InlineData("\"quoted\"", "-d", "\"quoted\"")]
    [InlineData("\"quoted\"", "--description=\"quoted\"")]
    [InlineData("@file", "-d", "@file")]
    public void An_options_value_is_text_whatever_it_looks_like(string description, params string[] arguments)
    {
        home.Snip(["add", "ls", .. arguments]).Succeeded();
        Assert.Equal(description, home.List().Single().GetProperty("description").GetString());
    }

    [Theory]
    [InlineData("fill")]
    [InlineData("snip")]
    [InlineData("-e=x")]
    [InlineData("--raw: a flag")]
    [InlineData("[directive]")]
    public void A_value_is_text_even_if_it_looks_like_a_command_or_an_option(string value) =>
        Assert.Equal($"{value}\n", home.Snip("fill", "-e", "<v|raw>", "--", value).Succeeded());
}
