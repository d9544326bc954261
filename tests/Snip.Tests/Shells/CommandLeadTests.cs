using Snip.Shells;

namespace Snip.Tests.Shells;

public sealed class CommandLeadTests
{
    [Theory]
    [InlineData("bash", "sudo ¦lsof")]
    [InlineData("bash", "sudo ¦")]
    [InlineData("bash", "¦sudo")]
    [InlineData("bash", "time ¦watch")]
    [InlineData("bash", "X=1 sudo -u me  ¦open ports")]
    [InlineData("bash", "watch -n 5 ¦disk")]
    [InlineData("bash", "¦git log sudo ")]
    [InlineData("bash", "¦X='a ")]
    [InlineData("bash", "¦a=b")]
    [InlineData("zsh", "xargs -0 ¦remove")]
    [InlineData("fish", "env A=1 ¦make")]
    [InlineData("pwsh", "sudo ¦lsof")]
    [InlineData("nu", "sudo ¦lsof")]
    public void The_lead_ends_where_the_command_starts(string shell, string marked)
    {
        var length = CommandLead.Length(marked.Replace("¦", ""), Dialects.Recognize(shell)!);
        Assert.Equal(marked.IndexOf('¦'), length);
    }

    [Theory]
    [InlineData("", "sudo lsof", "sudo lsof")]
    [InlineData("sudo ", "lsof -i", "sudo lsof -i")]
    [InlineData("sudo ", "sudo lsof -i", "sudo lsof -i")]
    [InlineData("sudo -u me ", "sudo psql", "sudo -u me psql")]
    [InlineData("sudo ", "sudo -u pg psql", "sudo -u pg psql")]
    [InlineData("sudo ", "sudo -i", "sudo -i")]
    [InlineData("sudo -E ", "sudo -u pg psql", "sudo -u pg -E psql")]
    [InlineData("sudo -u web ", "sudo -E -u root make", "sudo -E -u web make")]
    [InlineData("sudo -Eu me ", "sudo -u pg -H psql", "sudo -H -Eu me psql")]
    [InlineData("watch -n5 ", "watch -n 2 df -h", "watch -n5 df -h")]
    [InlineData("xargs -n1 ", "xargs -0 gzip", "xargs -0 -n1 gzip")]
    [InlineData("timeout 5 ", "timeout -k 1 60 make", "timeout -k 1 5 make")]
    [InlineData("time sudo ", "sudo time make", "time sudo make")]
    [InlineData("watch -n 1 ", "watch -n 1 df", "watch -n 1 df")]
    [InlineData("X=1 ", "X=2 Y=3 make", "X=1 Y=3 make")]
    [InlineData("sudo ", "cat a | sudo tee b", "sudo cat a | sudo tee b")]
    public void What_both_say_is_said_once(string lead, string command, string expected) =>
        Assert.Equal(expected, CommandLead.Join(lead, command, Dialects.Bash));
}
