namespace Snip.Tests.Support;

/// <summary>Two homes, and one remote for them: a real bare repository, or a loopback server for a service.</summary>
internal sealed class TwoMachines : IDisposable
{
    public static TheoryData<string> Kinds => ["git", "gist", "gitlab"];

    public Home One { get; } = new();

    public Home Two { get; } = new();

    public FakeService Service { get; } = new();

    public void Connect(string kind)
    {
        One.Run(["git", "init", "-q", "--bare", "remote.git"]).Succeeded();
        foreach (var machine in (Home[])[One, Two])
        {
            machine.Variables[kind == "gist" ? "SNIP_GITHUB_TOKEN" : "SNIP_GITLAB_TOKEN"] = FakeService.Token;
            string[] remote =
                kind == "git"
                    ? [One.At("remote.git")]
                    : [$"--{kind}", .. Service.Stores.Keys, "--api", Service.Address];
            machine.Snip(["repo", .. remote]).Succeeded();
        }
    }

    public void AssertBothHave(params string[] commands) =>
        Assert.All([One, Two], machine => Assert.Equal(commands.Order(), machine.Commands.Order()));

    public void Dispose()
    {
        One.Dispose();
        Two.Dispose();
        Service.Dispose();
    }
}
