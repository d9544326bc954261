using System.Text;
using Snip.Shells;

namespace Snip.Tests.Shells;

public sealed class DialectsTests
{
    [Fact]
    public void Each_template_has_a_row_and_each_row_a_template()
    {
        var templates = Directory.GetFiles(Path.Combine(Checkout.Root, "shell"), "*.sbn");
        Assert.Equal(Dialects.Names.Order(), templates.Select(path => Path.GetFileNameWithoutExtension(path)).Order());
    }

    [Theory]
    [InlineData("-zsh", "zsh")]
    [InlineData("/usr/bin/bash5.2", "bash")]
    [InlineData("/bin/ksh", null)]
    public void A_shell_is_recognized_by_its_program(string program, string? name) =>
        Assert.Equal(name, Dialects.Recognize(program)?.Name);

    [Theory]
    [InlineData("history", ": 1700000000:0;a\\\nb\n: 1700000001:0;c")]
    [InlineData(".zsh_history", "a\\\nb\nc")]
    [InlineData(".zsh_history", "- cmd: a\\nb\n  when: 1\n- cmd: c")]
    public void A_history_is_read_by_its_content_before_its_name(string name, string content)
    {
        var bytes = Encoding.UTF8.GetBytes(content);
        var entries = HistoryFormat.Of(name, bytes).Read(bytes);
        Assert.Equal(["a\nb", "c"], entries.Select(entry => entry.Command));
    }
}
