using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class RunCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Run_exits_as_its_command_does_in_the_configured_shell()
    {
        home.Configure("shell: zsh -f");
        home.Add(new Snippet("echo $ZSH_NAME <w>; yes | head -n 1; exit 5") { Name = "go" });
        home.Add(new Snippet($"echo {new string('x', 300_000)} | wc -c") { Name = "long" });
        Assert.Equal(
            new Ran(5, "zsh a b\ny\n", "echo $ZSH_NAME 'a b'; yes | head -n 1; exit 5\n"),
            home.Snip("run", "go", "a b")
        );
        Assert.All(["bash", "zsh", "fish"], shell =>
            Assert.Equal("300001", home.Snip("exec", "long", "--shell", shell).Succeeded().Trim())
        );
    }
}
