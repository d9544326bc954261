using Snip.Core.Snippets;
using Snip.Platform;

namespace Snip.Tests.EndToEnd;

/// <summary>
/// The key for tmux. A second tmux runs inside the tests' terminal, so it has a real client, and its pane runs `cat`.
/// </summary>
public sealed class TmuxKeyTests : IDisposable
{
    private readonly Home home = new();
    private readonly Tmux terminal;

    public TmuxKeyTests()
    {
        home.Add(new Snippet("grep <text> log;\n") { Description = "Search" });
        home.Add(new Snippet("select 1;\nselect 2;") { Description = "Queries" });
        home.Add(new Snippet("echo \x0f") { Description = "Control" });
        var program = home.At("it's #a $dir/snip");
        Directory.CreateDirectory(Path.GetDirectoryName(program)!);
        home.Run(["cp", Checkout.Program, program]).Succeeded();
        home.Write(".tmux.conf", home.Run([program, "setup", "tmux"]).Succeeded());
        terminal = new Tmux(home, "bash", rc: "");
        terminal.Enter("tmux -u -S inner new 'echo ready$?; exec cat > typed'").See("ready0");
    }

    public void Dispose()
    {
        new CapturedRun("tmux", "-S", home.At("inner"), "kill-server").Run();
        terminal.Dispose();
        home.Dispose();
    }

    [Fact]
    public void It_types_the_filled_command_into_a_program_and_does_not_press_Enter()
    {
        Choose("search").See("> text").Enter("it's $5").SeeNo(Tmux.Footer).See("grep 'it");
        terminal.Enter(" # mine").SeeFile("typed", "grep 'it'\\''s $5' log; # mine\n");
    }

    [Fact]
    public void Several_lines_are_sent_only_on_request_and_a_control_character_never()
    {
        Choose("control").See("control character").Press("Space").SeeNo("control character");
        Choose("queries").See("Send 2 lines?").Press("Enter").SeeNo("Send 2 lines?");
        Choose("queries").See("Send 2 lines?").Press("s").SeeFile("typed", "select 1;\n").See("select 2;");
    }

    private Tmux Choose(string query) => terminal.Press("C-b", "S").See("type to search").Enter(query);
}
