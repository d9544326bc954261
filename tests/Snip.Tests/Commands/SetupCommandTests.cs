namespace Snip.Tests.Commands;

public sealed class SetupCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "--norc", "bind -X")]
    [InlineData("zsh", "-f", "bindkey")]
    [InlineData("fish", "--no-config", "bind --user")]
    public void No_keys_leaves_the_function_and_binds_nothing(string shell, string noRc, string listKeys)
    {
        home.Variables["TERM"] = "xterm";
        string Loaded(string options, string script) =>
            home.Run([shell, noRc, "-ic", $"{Tmux.Setup(shell, options)}; {script}"]).Out;

        Assert.Contains("snip", Loaded("", listKeys));
        Assert.DoesNotContain("snip", Loaded("--no-keys", listKeys));
        Assert.Contains("function", Loaded("--no-keys", "type snip"));
    }

    [Fact]
    public void Fish_4_binds_a_key_by_both_of_its_names()
    {
        var script = home.Snip("setup", "fish", "--find-key", "ctrl-/").Succeeded();
        Assert.Contains("'ctrl-/' '__snip_widget find'", script);
        Assert.Contains("'ctrl-_' '__snip_widget find'", script);
    }

    [Fact]
    public void PowerShell_takes_no_sequence_of_three_keys() =>
        home.Snip("setup", "pwsh", "--find-key", "ctrl-x ctrl-a ctrl-b").Failed(2, "more than two keys");
}
