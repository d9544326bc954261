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

    [Fact]
    public void In_copy_mode_a_shell_runs_none_of_the_lines()
    {
        home.Add(new Snippet("touch first\ntouch second") { Description = "Both" });
        Inner("new-window", "env PS1='inner$ ' bash --norc");
        terminal.See("inner$");
        Inner("copy-mode");
        Choose("both").See("Send 2 lines?").Press("s").SeeNo("Send 2 lines?").See("inner$ touch first\ntouch second");
        Assert.False(File.Exists(home.At("first")));
    }

    [Fact]
    public void The_text_goes_to_the_session_that_is_seen_whatever_pane_the_server_inherited()
    {
        Inner("set-environment", "-g", "TMUX_PANE", "%0");
        Inner("new-session", "-d", "-s", "second", "echo other$?; exec cat > seen");
        Inner("switch-client", "-t", "second");
        terminal.See("other0");
        Choose("search").See("> text").Enter("x").SeeNo(Tmux.Footer).Press("Enter").SeeFile("seen", "grep x log;\n");
    }

    [Fact]
    public void Synchronized_panes_all_get_the_text_unless_their_shells_quote_differently()
    {
        Inner("split-window", "echo second$?; exec cat > second");
        Inner("split-window", "-d", "echo apart$?; exec cat > apart");
        Inner("set-option", "-w", "synchronize-panes", "on");
        Inner("set-option", "-p", "-t", "%2", "synchronize-panes", "off");
        terminal.See("second0", "apart0");
        Choose("search").See("> text").Enter("x").SeeNo(Tmux.Footer).Press("Enter");
        terminal.SeeFile("typed", "grep x log;\n").SeeFile("second", "grep x log;\n");
        Assert.Equal(2, terminal.Screen.Split("grep x log").Length - 1);

        Inner("split-window", "-h", "exec fish --no-config -C 'echo fish$status'");
        terminal.See("fish0").Press("C-b", "S").See("quote differently");
    }

    private void Inner(params string[] arguments) => home.Run(["tmux", "-S", "inner", .. arguments]).Succeeded();

    private Tmux Choose(string query) => terminal.Press("C-b", "S").See("type to search").Enter(query);
}
