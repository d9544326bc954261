using Snip.Tests.Release;

namespace Snip.Tests.History;

public sealed class SessionChannelTests : IDisposable
{
    private readonly RecordedMachine machine = new("1.0", "git");

    public void Dispose() => machine.Dispose();

    [Theory]
    [InlineData("bash", "--norc -i +m", "HISTCONTROL=ignorespace")]
    [InlineData("zsh", "-f -i +Z +m -s", "setopt hist_ignore_space")]
    [Trait("Needs", "Program")]
    public void A_shell_tells_its_own_file_and_its_unwritten_commands(string shell, string flags, string ignoreSpace)
    {
        machine.Home.Write(".eternal", "echo a command from last month\n");
        machine.Home.Write(
            "typed",
            $"""
            HISTFILE=~/.eternal; {ignoreSpace}; eval "$(snip setup {shell})"
            true typed in this very shell
            true --password=correct-horse-battery
             true hidden by a leading space
            snip import --from history --dry-run > ~/offered 2>&1

            """
        );
        machine.Run($"{shell} {flags} < ~/typed > /dev/null 2>&1").Succeeded();

        var offered = machine.Home.Read("offered");
        Assert.Contains("from last month", offered);
        Assert.Contains("in this very shell", offered);
        Assert.DoesNotContain("hidden", offered);
        Assert.DoesNotContain("correct-horse", offered);
    }
}
