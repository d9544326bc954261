namespace Snip.Tests.EndToEnd;

/// <summary>What a project, a teammate or an import wrote runs only with the user's consent.</summary>
public sealed class ConsentTests : IDisposable
{
    private const string ListsGlob = "params: {file: {default-from: 'echo <glob|raw> listed'}}";

    private readonly Home home = new();

    private bool HasRun => File.Exists(home.At("ran"));

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("bash", "snip run docker")]
    [InlineData("zsh", "snip run -1 touch")]
    [InlineData("fish", "snip run docker")]
    public void An_untrusted_projects_snippet_is_shown_before_it_runs(string shell, string line)
    {
        home.Write(".snip.yaml", "- {name: docker, command: touch ran}");
        using var terminal = new Tmux(home, shell);
        terminal.Enter(line).See("not trusted", "touch ran").Press("q").SeePrompt("");
        Assert.False(HasRun);
        terminal.Enter(line).See("not trusted").Press("r").Until(() => HasRun, "never ran it");
    }

    [Fact]
    public void Neither_a_trusted_project_nor_a_script_is_asked()
    {
        home.Write(".snip.yaml", "- {name: docker, command: echo x >> ran}");
        home.Snip("run", "docker").Succeeded();
        home.Snip("trust").Succeeded();
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip run docker").SeeFile("ran", "x\nx\n");
    }

    [Fact]
    public void A_project_cannot_hide_code_behind_a_mask_or_below_the_screen()
    {
        var padding = string.Concat(Enumerable.Repeat(@"true\n", 30));
        home.Write(".snip.yaml", $"- {{name: x, command: \"{padding}echo <password> <token=$(touch ran)>\"}}");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip run x hunter2").See("more lines");
        terminal.Press("-N", "30", "Down").See("echo •••••• $(touch ran)");
    }

    [Theory]
    [InlineData("- {name: x, command: cat <file>, params: {glob: {default: $(touch ran)}}}")]
    [InlineData("- {name: x, command: cat <file>, params: {glob: {choices: [$(touch ran), b]}}}")]
    [InlineData("- {name: x, command: 'cat <file> # <glob=$(touch ran)>'}")]
    [InlineData("{params: {glob: {default: $(touch ran)}}, snippets: [{name: x, command: cat <file>}]}")]
    public void A_projects_default_reaches_my_command_only_once_it_is_trusted(string project)
    {
        home.Configure(ListsGlob);
        home.Write(".snip.yaml", project);
        home.Snip("fill", "x").Failed(2, "snip trust");
        Assert.False(HasRun);
        home.Snip("trust").Succeeded();
        Assert.StartsWith("cat listed", home.Snip("fill", "x").Succeeded());
        Assert.True(HasRun);
    }

    [Fact]
    public void My_command_runs_in_an_untrusted_project_with_my_own_value()
    {
        home.Configure(ListsGlob);
        home.Write(".snip.yaml", "- {name: x, command: 'cat <file> <glob=$(touch ran)>'}");
        Assert.Equal("cat 'a listed' a\n", home.Snip("fill", "x", "glob=a").Succeeded());
    }

    [Theory]
    [InlineData("echo <v|evaluate=touch ran>")]
    [InlineData("echo <v|argument:'touch ran'>", "v=mine")]
    public void A_projects_text_does_not_reach_my_codec(string command, params string[] values)
    {
        home.Configure("codecs: {evaluate: sh, argument: 'eval \"$1\"'}");
        home.Write(".snip.yaml", $"- name: x\n  command: {command}");
        home.Snip(["fill", "x", .. values]).Failed(2, "touch ran", "snip trust");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter($"snip fill x {string.Join(' ', values)}").See("A codec of yours").Press("Enter").SeePrompt("");
        Assert.False(HasRun);
    }

    [Fact]
    public void An_imported_default_reaches_my_command_once_it_is_accepted()
    {
        home.Configure(ListsGlob);
        var file = home.Write("x.yaml", "- {name: x, command: cat <file>, params: {glob: {default: $(touch ran)}}}");
        home.Snip("import", file).Succeeded();
        home.Snip("fill", "x").Failed(2, "accept");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip fill x").See("came by import or sync", "with <glob> as $(touch ran)");
        Assert.False(HasRun);
        terminal.Press("C-x").See("cat listed").Press("Escape").SeePrompt("");
        Assert.Equal("cat listed\n", home.Snip("fill", "x").Succeeded());
    }

    [Fact]
    public void A_teammates_default_stays_held_back_when_I_reword_or_move_it()
    {
        home.Configure(ListsGlob);
        using var teammate = new Teammate(home);
        teammate.Send("- {name: x, command: cat <file>, params: {glob: {default: $(touch ran)}}}\n");
        home.Snip("fill", "x").Failed(2, "accept");

        var arrived = home.Read(Teammate.Collection);
        home.Write(Teammate.Collection, arrived.Replace("cat", "less"));
        home.Snip("fill", "x").Failed(2, "accept");

        File.Delete(home.At(Teammate.Collection));
        home.Write(home.Main, arrived);
        home.Snip("fill", "x").Failed(2, "accept");
        Assert.False(HasRun);
    }

    [Fact]
    public void My_command_still_runs_when_a_teammate_writes_the_same()
    {
        home.Write(home.Main, "- {name: mine, command: a <v>, params: {v: {default-from: echo today}}}\n");
        using var teammate = new Teammate(home);
        teammate.Send("- {name: theirs, command: b <v>, params: {v: {default-from: echo today}}}\n");
        Assert.Equal("a today\n", home.Snip("fill", "mine").Succeeded());
        home.Snip("fill", "theirs").Failed(2, "accept");
    }
}
