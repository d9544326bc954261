namespace Snip.Tests.Commands;

public sealed class AddCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Add_takes_an_argument_a_pipe_or_a_file_and_list_gives_the_json()
    {
        home.Snip("add", "@a <x> <y=1>", "-d", "-n: not a flag", "-n", "first", "-t", "a", "-t", "b", "--output", "o\n")
            .Succeeded();
        home.Run([Checkout.Program, "new"], "piped\r\n\n").Succeeded();
        home.Snip("add", "-f", home.Write("script", "a\nb\n"), "-D", "-c", "team/ops").Succeeded();
        home.Snip("add", "--", "--dashes").Succeeded();
        Assert.Equal(["@a <x> <y=1>", "piped\r\n", "--dashes", "a\nb"], home.Commands);
        Assert.False(File.Exists(home.At("script")));
        var json = home.List()[0];
        var expected = $$"""
            {"id":"{{json.GetProperty("id")}}","command":"@a <x> <y=1>","description":"-n: not a flag","name":"first",
            "tags":["a","b"],"output":"o\n","collection":"main","created":"{{json.GetProperty("created")}}","uses":0,
            "placeholders":["x","y"]}
            """;
        Assert.Equal(expected.ReplaceLineEndings(""), json.GetRawText());
        Assert.Matches(@"^\w{8}$", json.GetProperty("id").GetString());
        Assert.Matches(@"^20[-\d]+T[:\d]+Z$", json.GetProperty("created").GetString());
    }

    [Fact]
    public void Add_warns_of_a_token_without_repeating_it()
    {
        var token = "ghp_" + string.Concat(Enumerable.Repeat("aB3", 12));
        var ran = home.Snip("add", $"curl -H 'Authorization: token {token}'");
        ran.Failed(0, "access token");
        Assert.DoesNotContain(token, ran.Error);
        Assert.DoesNotContain(
            "access token",
            home.Snip(
                "add",
                "curl -H \"Authorization: Bearer $TOKEN\" --password <password> task-runner-for-everything"
            ).Error
        );
    }
}
