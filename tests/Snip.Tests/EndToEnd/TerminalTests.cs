using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

public sealed class TerminalTests : IDisposable
{
    private readonly Home home = new();

    public TerminalTests() =>
        home.Write(
            home.Main,
            string.Concat(
                Enumerable
                    .Range(1, 40)
                    .Select(number =>
                        $"- {{command: echo <word> {number}, description: Number {number} in a rather long list}}\n"
                    )
            )
        );

    public static TheoryData<string> Shells => Tmux.Shells;

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("Escape", 130)]
    [InlineData("C-c", 130)]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    [InlineData("error", 2)]
    public void However_it_ends_the_terminal_is_as_before(string ending, int status)
    {
        home.Add(new Snippet("broken <x|nosuch>"));
        home.Install(
            "try",
            "stty -g > before; sh -c 'echo $$ > pid; exec snip find'; code=$?; stty -g > after; echo $code > status"
        );
        using var terminal = new Tmux(home, "bash");
        terminal.Do("pipe-pane", $"cat > {home.At("raw")}").Enter("try").See(Tmux.Footer);
        _ =
            ending == "error" ? terminal.Enter("broken")
            : ending is "TERM" or "HUP" ? home.Shell($"kill -{ending} $(cat pid)")
            : (object)terminal.Press(ending);
        terminal
            .SeeFile("status", $"{status}\n")
            .SeePrompt("")
            .SeeNo("Number")
            .Until(() => home.Read("raw").Contains('»'), "never logged its prompt");
        Assert.Equal(home.Read("before"), home.Read("after"));
        Assert.Equal("1 1\n", terminal.Command("display", "-p", "#{cursor_flag} #{wrap_flag}"));
        Assert.Contains("\e[?2004l", home.Read("raw").Split(Tmux.Footer.Split(' ')[1])[^1]);
    }

    [Theory]
    [MemberData(nameof(Shells))]
    public void The_last_row_a_tiny_window_and_a_resize_all_work(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal.Enter("env seq 100").See("100").SeePrompt("").Find().Press("Escape").SeePrompt("").See("100\ntop");
        terminal
            .Find()
            .Do("resize-window", "-x", "20", "-y", "5")
            .SeeNo("rather")
            .Type("17")
            .See("> Number 17")
            .Press("Enter")
            .See("> word")
            .Enter("ok")
            .SeeNo("word")
            .See("echo ok 17");
        terminal
            .Press("C-c")
            .SeePrompt("")
            .Press(ShellProfile.Of(shell).FindKeys)
            .See("type to search")
            .Do("resize-window", "-x", "100", "-y", "30")
            .See("Number 9 in a rather long list");
    }

    [Fact]
    public void Wide_text_is_aligned_and_control_characters_are_only_shown()
    {
        home.Write(
            home.Main,
            "- {command: one, description: 日本語の説明がとても長くて画面に収まらない場合}\n"
                + "- {command: two, description: \"e\\u0301\\u00a0😀 \\e[2J\\e]0;x\\a\\x0f\"}\n"
        );
        using var terminal = new Tmux(home, "zsh");
        terminal
            .Find()
            .See(
                "> 日本語の説明がとても長くて画面に…   one",
                "  e\u0301\u00a0😀 ␛[2J␛]0;x␇␏" + new string(' ', 20) + "two",
                "top"
            );
    }

    [Fact]
    public void A_long_paste_is_not_changed_by_the_narrow_field()
    {
        var value = string.Concat(Enumerable.Range(0, 900).Select(number => $"{number}é"));
        using var terminal = new Tmux(home, "bash");
        terminal
            .Enter("snip fill -e '<x>' > out")
            .See("> x")
            .Paste(value)
            .See("899é")
            .Press("Enter")
            .SeeFile("out", value + "\n");
    }

    [Fact]
    public void No_color_leaves_out_every_colour()
    {
        home.Variables["NO_COLOR"] = "1";
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip list --limit 2").See("DESCRIPTION").Type("number").Find();
        Assert.DoesNotMatch(@"\e\[(\d+;)*3[0-7]m", terminal.Command("capture-pane", "-p", "-e"));
    }

    [Fact]
    public void The_table_fits_the_window()
    {
        using var terminal = new Tmux(home, "bash", columns: 52);
        terminal.Enter("snip list --limit 2").See("Number 2").SeePrompt("");
        Assert.Equal(7, terminal.Screen.Split('\n').Length);
    }
}
