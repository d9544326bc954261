namespace Snip.Tests.EndToEnd;

public sealed class FormTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Suggestions_use_earlier_fields_are_filtered_and_are_remembered()
    {
        home.Write(
            home.Main,
            """
            params:
              env: {label: Where, choices: [dev, prod]}
            snippets:
              - command: show <env> <pod>
                params:
                  pod: {from: "printf '%s\\n' <env>-web '<env> db'"}
            """
        );
        using var terminal = new Tmux(home, "bash");
        terminal
            .Find()
            .Press("Enter")
            .See("> Where  dev")
            .Press("Down", "Enter")
            .See("prod-web")
            .Type("db")
            .SeeNo("prod-web")
            .Press("Down", "Enter")
            .SeePrompt("show prod 'prod db'");
        terminal
            .Press("C-u")
            .Find()
            .Press("Enter", "Enter")
            .See("prod db", "used before", "dev-web")
            .Press("BTab")
            .See("> Where");
    }

    [Fact]
    public void A_failing_or_slow_command_says_so_and_the_field_still_works()
    {
        home.Configure("from-timeout: 0.3");
        home.Write(
            home.Main,
            "- command: x <a> <b> <c>\n  params: {a: {from: echo no daemon >&2; "
                + "exit 1}, b: {from: sleep 100}, c: {default-from: echo computed}}"
        );
        using var terminal = new Tmux(home, "zsh");
        terminal
            .Find()
            .Press("Enter")
            .See("no daemon")
            .Enter("1")
            .See("took too long")
            .Type("2\r\r")
            .SeePrompt("x 1 2 computed");
    }

    [Fact]
    public void Paths_complete_repeatables_repeat_and_quoting_switches_off()
    {
        home.Write("my docs/note.txt", "");
        home.Write(home.Main, "- command: tar c <file...> <more><[ -C <dir>]>");
        using var terminal = new Tmux(home, "fish");
        terminal
            .Find()
            .Press("Enter")
            .See("one or more", "optional")
            .Type("~/my")
            .Press("Tab", "Tab", "C-o")
            .Enter("b")
            .Type("*.log")
            .See("'*.log'")
            .Press("C-r")
            .See("unquoted");
        terminal.Press("Enter", "Enter").SeePrompt("tar c ~/'my docs/note.txt' b *.log");
    }

    [Fact]
    public void A_projects_command_runs_only_while_it_is_trusted()
    {
        home.Write(".snip.yaml", "- command: x <a>\n  params: {a: {from: echo >> ran; echo offered}}\n");
        using var terminal = new Tmux(home, "bash");
        terminal.Find().Press("Enter").See("snip trust").Press("C-c").SeePrompt("");
        Assert.Contains("echo offered", home.Snip("trust").Succeeded());
        terminal.Find().Press("Enter").See("offered").Press("C-c").SeePrompt("");
        File.AppendAllText(home.At(".snip.yaml"), "# changed\n");
        terminal.Find().Press("Enter").See("snip trust");
        Assert.Equal("\n", home.Read("ran"));
    }

    [Fact]
    public void An_imported_command_runs_only_once_it_is_accepted()
    {
        home.Snip("import", home.Write("x.cheat", "% t\n# Try\nx <a>\n$ a: touch ran; echo OFFERED | tr A-Z a-z\n"))
            .Succeeded();
        using var terminal = new Tmux(home, "zsh");
        terminal.Find().Press("Enter").See("came by import or sync", "touch ran");
        Assert.False(File.Exists(home.At("ran")));
        terminal.Press("C-x").See("offered").Press("C-c").SeePrompt("").Find().Press("Enter").See("offered");
    }
}
