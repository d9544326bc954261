using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The two keys, pressed in each real shell.</summary>
public sealed class KeyTests : IDisposable
{
    private readonly Home home = new();

    public KeyTests()
    {
        home.Add(new Snippet("git switch <branch=main>") { Description = "Change branch" });
        home.Add(new Snippet("sed 's/a/&&/' | tr é è") { Description = "Double it" });
    }

    public static TheoryData<string> Shells => Tmux.Shells;

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Shells))]
    public void A_snippet_is_filled_and_lands_in_the_prompt_without_running(string shell)
    {
        home.Install("git", "touch ran");
        using var terminal = new Tmux(home, shell);
        terminal
            .Type("branch")
            .Find()
            .See("top\n» branch\n? branch")
            .Press("Enter")
            .See("> branch  main", "git switch main");
        terminal
            .Type("my topic")
            .See("git switch 'my topic'")
            .Press("Enter")
            .SeePrompt("git switch 'my topic'")
            .Type(" -f")
            .SeePrompt("git switch 'my topic' -f");
        Assert.Equal("top\n» git switch 'my topic' -f", terminal.Screen);
        Assert.False(File.Exists(home.At("ran")));
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Sudo_stays_in_the_line_and_the_form_has_the_last_value(string shell)
    {
        home.Snip("add", "-d", "Open files", "lsof -p <pid>").Succeeded();
        using var terminal = new Tmux(home, shell);
        terminal.Type("sudo lsof").Find().See("? lsof").Press("Enter").See("> pid").Enter("80");
        terminal.SeePrompt("sudo lsof -p 80").Press("C-u").SeePrompt("");
        terminal.Type("open").Find().See("? open").Press("Enter").See("> pid  80").Press("Enter");
        terminal.SeePrompt("lsof -p 80");
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsWithPaste), MemberType = typeof(Tmux))]
    public void A_multi_line_command_full_of_quotes_is_saved_and_recalled_exactly(string shell)
    {
        var command =
            "printf '%s|' \"it's \\\"é\\\"\" \\\n  'a\n\n# b $x' '\\\\ & 日本' > out"
            + (shell == "fish" ? "" : "; cat >> out <<'E'\n\n# `c`\t!\nE");
        using var terminal = new Tmux(home, shell);
        terminal.Paste(command).See("> out").Save().Enter("quotes galore").See("Saved to", "\ntop\n» printf");
        Assert.Equal(command, home.Commands[^1]);
        Assert.False(File.Exists(home.At("out")));

        terminal.Press("C-c").SeePrompt("").Find().Enter("galore").SeeNo(Tmux.Footer).See("> out");
        terminal.Save().Press("Tab", "Tab", "Tab", "Tab").Enter("again").SeeNo(Tmux.Footer);
        Assert.Equal(command, Assert.Single(home.List("-c", "again")).GetProperty("command").GetString());
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void Cancelling_leaves_the_line_and_the_cursor_as_they_were(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal.Type("-é日 @b").Press("Left", "Left");
        terminal.Find().Press("Escape").SeePrompt("-é日 @b");
        terminal.Find().Press("C-z", "C-u").Enter("change").See("> branch").Press("C-c").SeePrompt("-é日 @b");
        terminal.Save().Press("Escape").SeePrompt("-é日 @b").Type("X").SeePrompt("-é日 X@b");
        Assert.Equal("top\n» -é日 X@b", terminal.Screen);
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void What_stands_around_the_command_stays_so_snippets_chain(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal
            .Type("echo 'é|' && double | wc")
            .Press("Left", "Left", "Left", "Left", "Left")
            .Find()
            .See("? double")
            .Press("Enter");
        terminal.SeePrompt("echo 'é|' && sed 's/a/&&/' | tr é è | wc");
        terminal.Type("X").SeePrompt("echo 'é|' && sed 's/a/&&/' | tr é èX | wc");
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsWithPaste), MemberType = typeof(Tmux))]
    public void The_other_lines_of_a_multi_line_buffer_stay(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal
            .Paste("echo first\ndouble\nls")
            .See("ls")
            .Press("Left", "Left", "Left")
            .Find()
            .See("? double ")
            .Press("Enter")
            .SeeNo(Tmux.Footer)
            .See("tr é è");
        Assert.Equal(
            ["top", "» echo first", "sed 's/a/&&/' | tr é è", "ls"],
            terminal.Screen.Split('\n').Select(line => line.Trim())
        );
    }

    [Fact]
    public void The_save_form_says_at_once_that_a_command_is_saved_already()
    {
        using var terminal = new Tmux(home, "bash");
        terminal.Type("git switch <branch=main>").Save().See("main already has 'Change branch'");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void An_empty_line_saves_the_previous_command_and_one_key_makes_it_literal(string shell)
    {
        using var terminal = new Tmux(home, shell);
        var redirect = ShellProfile.Of(shell).Redirect;
        terminal
            .Enter($"printf '%s\\n' 'import <pkgs>' {redirect} out")
            .SeeFile("out", "import <pkgs>\n")
            .SeePrompt("");
        terminal.Save().See("Placeholders: pkgs").Press("C-r").See("Literal text").Enter("nix").SeePrompt("");
        Assert.Equal($@"printf '%s\n' 'import \<pkgs>' {redirect} out", home.Commands[^1]);
        terminal.Find().Press("Enter").SeePrompt($"printf '%s\\n' 'import <pkgs>' {redirect} out");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void A_filled_value_stays_text_at_the_prompt(string shell)
    {
        const string Value = "hi!! \"it's\" $HOME\n^a^b\t`id`";
        home.Add(
            new Snippet($"printf '%s|' <v> \"<v>\" '<v>' {ShellProfile.Of(shell).Redirect} out")
            {
                Description = "Print",
            }
        );
        using var terminal = new Tmux(home, shell);
        terminal
            .Find()
            .Enter("printf")
            .See("> v")
            .Paste(Value)
            .See("↵")
            .Press("Enter")
            .SeeNo(Tmux.Footer)
            .See("printf")
            .Press("Enter")
            .SeeFile("out", $"{Value}|{Value}|{Value}|");
    }

    [Theory]
    [InlineData("bash", "set -o vi", "")]
    [InlineData("bash", "", "set -o vi")]
    [InlineData("zsh", "bindkey -v", "")]
    [InlineData("zsh", "", "bindkey -v")]
    [InlineData("fish", "fish_vi_key_bindings", "")]
    [InlineData("fish", "", "fish_vi_key_bindings")]
    [InlineData("pwsh", "Set-PSReadLineOption -EditMode Vi", "")]
    public void Vi_mode_has_the_keys_in_both_its_modes(string shell, string before, string after)
    {
        using var terminal = new Tmux(home, shell, $"{before}\n{Tmux.Setup(shell)}\n{after}");
        terminal.Press("C-x");

        // The pause is what is tested: it is longer than the shells wait when the first key has a binding of its own.
        Thread.Sleep(700);
        terminal.Press("C-r").See(Tmux.Footer).Enter("double").SeePrompt("sed 's/a/&&/' | tr é è");
        terminal
            .Press("Escape")
            .Until(() => terminal.Command("display", "-p", "#{cursor_x}") == "23\n", "never left insert mode");
        terminal.Save().Press("Escape").SeePrompt("sed 's/a/&&/' | tr é è").Find();
    }

    [Theory]
    [InlineData(
        "bash",
        "set -euo pipefail; IFS=a; alias read=false local=false printf=false "
            + "bind=false builtin=false command=false snip=false; "
            + "read() { false; }"
    )]
    [InlineData("bash", "set -o posix; shopt -s extglob nullglob failglob nocasematch; HISTTIMEFORMAT='%T '")]
    [InlineData(
        "zsh",
        "setopt ksh_arrays no_unset sh_word_split rc_quotes extended_glob; IFS=a; "
            + "alias local=false printf=false zle=false builtin=false; alias -g keymap=oops widget=oops answer=oops"
    )]
    [InlineData("fish", "set IFS a; set -g line oops; set -g parts oops")]
    [InlineData("pwsh", "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'; $OFS = 'a'; $line = 1")]
    public void Strict_options_aliases_and_a_second_load_change_nothing(string shell, string rc)
    {
        using var terminal = new Tmux(home, shell, $"{rc}\n{Tmux.Setup(shell)}\n{Tmux.Setup(shell)}");
        terminal
            .Find()
            .Press("Escape")
            .SeePrompt("")
            .Type("a banana; double")
            .Find()
            .Press("Enter")
            .SeePrompt("a banana; sed 's/a/&&/' | tr é è");
        Assert.Equal("top\n» a banana; sed 's/a/&&/' | tr é è", terminal.Screen);
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    [InlineData("pwsh")]
    public void Keys_are_rebound_by_flag_and_config_from_an_awkward_path(string shell)
    {
        var program = home.At("it's a $dir/snip");
        Directory.CreateDirectory(Path.GetDirectoryName(program)!);
        home.Run(["cp", Checkout.Program, program]).Succeeded();
        home.Configure("find-key: f2\nadd-key: ctrl-t ,");
        using var terminal = new Tmux(home, shell, Tmux.Setup(shell, "--find-key alt-s", program));
        terminal
            .Press("M-s")
            .See("Change branch")
            .Press("Escape")
            .SeePrompt("")
            .Press("C-t", ",")
            .See("Save a snippet");
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Keys_typed_ahead_reach_the_picker_and_then_the_shell(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal.Type("\x18\x12" + "change\rdev\r --force").SeePrompt("git switch dev --force");
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_starter_set_is_offered_while_the_library_is_empty(string shell)
    {
        File.Delete(home.Main);
        using var terminal = new Tmux(home, shell);
        terminal
            .Find()
            .See($"{ShellProfile.Of(shell).SaveKeyName} saves your own")
            .Enter("listening port")
            .See("> port")
            .Press("Enter")
            .SeePrompt("lsof -nP -iTCP:8080 -sTCP:LISTEN");
        Assert.Empty(home.Commands);
    }

    [Theory]
    [MemberData(nameof(Tmux.ShellsLikeSh), MemberType = typeof(Tmux))]
    public void Setup_is_silent_and_harmless_where_there_is_no_line_editor(string shell)
    {
        Assert.Equal(new Ran(0, "ok\n", ""), home.Run([shell, "-c", $"{Tmux.Setup(shell)}; echo ok"]));
        home.Variables["TERM"] = "dumb";
        Assert.DoesNotContain("snip", home.Run([shell, "-i", "-c", Tmux.Setup(shell)]).Error.Replace(home.Folder, ""));
        Assert.Contains($"# snip for {shell}", home.Run([shell, "-c", "snip setup; true"]).Succeeded());
    }

    [Fact]
    public void A_broken_config_warns_binds_the_default_keys_and_is_named_at_the_key()
    {
        home.Configure("find-key: [");
        using var terminal = new Tmux(home, "zsh");
        terminal.See("keys are bound").Type("x").Press("C-x", "C-r").See("Press any key").Press("Space").SeePrompt("x");
    }

    [Fact]
    public void Bash_3_is_told_in_one_line_that_it_cannot_have_the_keys()
    {
        // No bash that old is at hand, so the script is given that version's number.
        using var terminal = new Tmux(
            home,
            "bash",
            "eval \"$(snip setup bash | sed 's/BASH_VERSINFO\\[0\\]/3/g')\"",
            columns: 120
        );
        terminal.See("the keys need bash 4 or later").Enter("snip version").See("snip 1.");
    }
}
