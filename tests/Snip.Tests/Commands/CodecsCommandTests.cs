namespace Snip.Tests.Commands;

public sealed class CodecsCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Built_in_codecs_show_a_result_and_the_users_own_are_listed_but_never_run()
    {
        home.Configure("codecs: {mine: touch ran}");
        var lines = home.Snip("codecs").Succeeded().TrimEnd().Split('\n');
        Assert.Matches(@"^<x\|upper> .* → [A-Z ]+$", Assert.Single(lines, line => line.Contains("|upper>")));
        Assert.Matches(@"→ ' +\S+'$", Assert.Single(lines, line => line.Contains("|rjust")));
        Assert.StartsWith("<x|mine>", lines[^1]);
        Assert.False(File.Exists(home.At("ran")));
    }
}
