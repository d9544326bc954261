namespace Snip.Tests.Commands;

public sealed class RepoCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Disconnecting_forgets_one_remote_and_keeps_the_snippets_on_both_sides()
    {
        home.Shell("snip add own; snip add shared -c team/ops; git init -q --bare own.git; git init -q --bare team.git")
            .Succeeded();
        home.Shell("snip repo team.git --as team && snip repo own.git").Succeeded();

        home.Snip("repo", "--disconnect", "--as", "team").Failed(0, "Disconnected from", "team.git");

        Assert.Equal(home.At("own.git") + "\n", home.Snip("repo").Succeeded());
        Assert.Equal(["own", "shared"], home.Commands);
        Assert.Contains("shared", home.Shell("git -C team.git show HEAD:ops.yaml").Succeeded());
        home.Snip("repo", "--disconnect", "--as", "team").Failed(1, "no such remote");
    }

    [Theory]
    [InlineData("\"public\":false", "--gist")]
    [InlineData("\"public\":true", "--gist", "--public")]
    [InlineData("\"visibility\":\"private\"", "--gitlab")]
    [InlineData("\"visibility\":\"public\"", "--gitlab", "--public")]
    public void A_new_remote_is_private_unless_it_is_asked_to_be_public(string sent, params string[] flags)
    {
        using var service = new FakeService();
        home.Variables["SNIP_GITHUB_TOKEN"] = FakeService.Token;
        home.Variables["SNIP_GITLAB_TOKEN"] = FakeService.Token;
        home.Snip(["repo", .. flags, "--api", service.Address]).Succeeded();
        Assert.Contains(
            sent,
            service.Requests.Single(request => request.Method == "POST").Body!.ToString().Replace("\": ", "\":")
        );
    }
}
