using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>Tab in the form, with each shell's own completions.</summary>
public sealed class TabTests : IDisposable
{
    private readonly Home home = new();

    public static TheoryData<string> ShellsThatComplete => ["bash", "zsh", "fish", "nu"];

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Tab_offers_branches_hosts_targets_and_files(string shell)
    {
        const string Commit = "git -c user.name=t -c user.email=t@example.com commit -q --allow-empty -m first";
        home.Shell($"cd; git init -q; {Commit}; git branch topic/one; git branch topic/two").Succeeded();
        home.Write(".ssh/config", "Host zebra\n");
        home.Write("Makefile", "deploy:\n\ttrue\n");
        home.Write("some file", "");
        Add("git switch <a>; ssh me@<b>; make \"<c>\"; cat <d>; git log --pretty=<e>");
        using var terminal = Open(shell, "");
        terminal.Find().Press("Enter").See("> a").Type("top").Press("Tab").See("> a  topic/", "topic/one", "topic/two");
        terminal.Press("Tab", "Tab", "Enter").Type("zeb").Press("Tab").See("> b  zebra").Press("Enter");
        terminal.Type("dep").Press("Tab").See("> c  deploy").Press("Enter");
        terminal.Type("some ").Press("Tab").See("> d  some file").Press("Enter");
        terminal.Type("onel").Press("Tab").See("> e  oneline").Press("Enter");
        terminal.SeeNo(Tmux.Footer).See("» git switch topic/two; ssh me@zebra; make \"deploy\"; cat 'some file'; git");
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Tab_on_a_default_offers_the_other_candidates_too(string shell)
    {
        home.Write("Makefile", "deploy:\n\ttrue\nverify:\n\ttrue\n");
        Add("make <a=deploy>");
        using var terminal = Open(shell, "");
        terminal.Find().Press("Enter").See("> a", "esc back").Press("Tab").See("> a  deploy", "verify");
        terminal.Type("v").Press("Tab").See("> a  verify");
    }

    [Theory]
    [InlineData("complete -W 'apple pear' tool", "apple")]
    [InlineData("complete -C 'printf \"%sricot\\n\" \"${COMP_LINE#* }\" #' tool", "apricot")]
    [InlineData("apply() { :; }; complete -A function -X '!app*' tool", "apply")]
    [InlineData("f() { COMPREPLY=('ap\\ art '); }; complete -o nospace -F f tool", "'ap art'")]
    public void Every_kind_of_definition_works_in_bash(string definition, string expected)
    {
        Add("tool <a>");
        using var terminal = Open("bash", definition);
        terminal.Find().Press("Enter").See("> a").Type("ap").Press("Tab").See($"tool {expected}");
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Run_completes_too_and_the_completion_sees_no_secret_or_substitution(string shell)
    {
        home.Write("plain", "");
        Add("tool <password> <a>; tool \"$(echo)\" <b>");
        var line = shell switch
        {
            "bash" => "$COMP_LINE",
            "zsh" => "$words",
            _ => "(commandline)",
        };
        using var terminal = Open(shell, Completion(shell, $"echo {line} >> ~/seen"));
        terminal.Enter("snip run").See(Tmux.Footer).Press("Enter").See("> password").Enter("hunter2");
        terminal.Type("p").Press("Tab").See("pear").Press("Enter").Type("p").Press("Tab").See("plain");
        Assert.Equal("tool x p\n", home.Read("seen"));
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void A_completion_that_prints_prompts_and_hangs_does_no_harm(string shell)
    {
        home.Write("plain", "");
        var script = home.Write(
            "unruly",
            """
            trap '' HUP TERM
            echo $$ >> ~/started
            echo noise; echo noise >&2; echo noise > /dev/tty
            stty sane < /dev/tty; read answer < /dev/tty
            exec sleep 600
            """
        );
        Add("tool <a>");
        using var terminal = Open(shell, Completion(shell, $"bash {script}"));
        string[] Started() => home.Read("started").Split('\n', StringSplitOptions.RemoveEmptyEntries);

        // The first search is dropped by typing, the second runs out of time, and the third ends with the form.
        terminal.Find().Press("Enter").See("> a").Press("Tab").Until(() => Started().Length == 1, "never completed");
        terminal.Type("pl").See("> a  pl").Press("Tab").See("> a  plain");
        terminal.Press("Tab").Until(() => Started().Length == 3, "never completed again");
        Assert.DoesNotContain("noise", terminal.Screen, StringComparison.Ordinal);
        terminal.Press("C-c").SeePrompt("").Enter("echo fine > here").SeeFile("here", "fine\n");
        terminal.Until(() => !Started().Any(IsRunning), "left a process behind");
    }

    [Theory]
    [MemberData(nameof(ShellsThatComplete))]
    public void A_completion_that_evaluates_its_words_runs_nothing(string shell)
    {
        // As cobra's do, and without the words' quotes, as cobra's does in fish.
        var code = shell switch
        {
            "bash" => "eval \"true ${COMP_LINE//[\\'\\\"\\\\]/}\"",
            "zsh" => "eval \"true ${(Q)words}\"",
            "fish" => "eval true (commandline -opc) (commandline -ct | string unescape)",
            _ => "sh -c $\"true ($words | str join ' ' | str replace -ar `['\"]` '')\"",
        };
        var separator = shell == "nu" ? ";" : " &";
        Add($"tool <a> '; touch ran' \"x>ran\" <b>{separator} touch ran <c>; tool <d>");
        home.Write("plain", "");
        home.Write("p;touch ran;z", "");
        using var terminal = Open(shell, Completion(shell, code));
        terminal.Find().Press("Enter").See("> a").Enter("x | touch ran");
        terminal.Type("pe").Press("Tab").See("> b  pear").Press("Enter");
        terminal.Type("pl").Press("Tab").See("> c  plain").Press("Enter");
        terminal.Type("p;touch ran;").Press("Tab").See("> d  p;touch ran;z");
        Assert.False(File.Exists(home.At("ran")));
    }

    [Theory]
    [MemberData(nameof(ShellsThatComplete))]
    public void An_alias_completes_as_its_command_does(string shell)
    {
        Add("t use <a>");
        var alias = shell == "nu" ? "alias t = tool --quiet" : "alias t='tool --quiet'";
        using var terminal = Open(shell, $"{Completion(shell, "true")}\n{alias}");
        terminal.Find().Press("Enter").See("> a").Press("Tab").See("t use pear");
    }

    [Theory]
    [InlineData("[[ $COMP_TYPE == 37 ]] && COMPREPLY=(get-{all,one}) || COMPREPLY=('get-all - A' 'get-one - B')")]
    [InlineData("COMPREPLY=('get-all   (Shows all)' 'get-one   (Shows one (or none))')")]
    public void A_description_in_bash_is_no_part_of_the_value(string code)
    {
        Add("tool <a> end");
        using var terminal = Open("bash", $"_tool() {{ {code}; }}; complete -F _tool tool");
        terminal.Find().Press("Enter").See("> a").Press("Tab").See("> a  get-", "get-one");
        terminal.Press("Tab", "Tab").See("tool get-one end");
    }

    [Fact]
    public void Nushell_completes_from_its_autoload_folder()
    {
        home.Write(".config/nushell/autoload/tool.nu", "def fruits [] { [pear] }; extern tool [fruit: string@fruits]");
        Add("tool <a>");
        using var terminal = Open("nu", "");
        terminal.Find().Press("Enter").See("> a").Press("Tab").See("tool pear");
    }

    private static bool IsRunning(string process)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/cmdline").Length > 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static string Completion(string shell, string code) =>
        shell switch
        {
            "bash" => $"_tool() {{ {code}; COMPREPLY=(pear); }}; complete -F _tool tool",
            "zsh" => $"_tool() {{ {code}; compadd pear; }}; compdef _tool tool",
            "nu" =>
                $"$env.config.completions.external.completer = {{|words| if $words.0 == tool {{ {code}; [pear] }} }}",
            _ => $"function tool; end; function _tool; {code}; echo pear; end; complete -c tool -f -a '(_tool)'",
        };

    private void Add(string command) => home.Add(new Snippet(command));

    private Tmux Open(string shell, string definitions)
    {
        var system = shell switch
        {
            "bash" => "source /usr/share/bash-completion/bash_completion",
            "zsh" => "autoload -U compinit; compinit -u",
            _ => "",
        };
        return new Tmux(home, shell, $"cd\n{system}\n{definitions}\n{Tmux.Setup(shell)}");
    }
}
