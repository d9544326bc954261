using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Tests.Shells.Reading;

public sealed class ShellLineTests
{
    // An argument stands as its value. Other words have their kind in front, and what is inside follows in ⟨⟩.
    [Theory]
    [InlineData("bash", "A=1 sudo -Eu me psql 'a b'\\\n c", "Assignment:A=1 Introducer:sudo -Eu me Program:psql a b c")]
    [InlineData("bash", "timeout -s 9 5 7z x", "Introducer:timeout -s 9 5 Program:7z x")]
    [InlineData("bash", "a & b 2>&1 >f", "Program:a Operator:& Program:b Redirection:2>&1 Redirection:> Target:f")]
    [InlineData("bash", "a <<< $'it\\'s' # b", "Program:a Redirection:<<< HereString:it's Comment:# b")]
    [InlineData(
        "bash",
        "a <<-E\n\t$(b)\n\tE\nc",
        "Program:a Redirection:<<- Target:E Operator:\n HereDocument:$(b)\n⟨Program:b⟩ Operator:\n Program:c"
    )]
    [InlineData("bash", "a \"${x:-`b`}\" <(c)", "Program:a ${x:-`b`}⟨Program:b⟩ <(c)⟨Program:c⟩")]
    [InlineData("bash", "a=(b c) d", "Assignment:a=(b c)⟨b c⟩ Program:d")]
    [InlineData(
        "bash",
        "if [[ a < b ]]; then c",
        "Keyword:if Keyword:[[ a < b Keyword:]] Operator:; Keyword:then Program:c"
    )]
    [InlineData("zsh", "ls *(.) (a|b)", "Program:ls *(.) (a|b)")]
    [InlineData(
        "fish",
        "not a (b 'c\\'') 2>| d",
        "Keyword:not Program:a (b 'c\\'')⟨Program:b c'⟩ Operator:2>| Program:d"
    )]
    [InlineData("pwsh", "$h = @{'K' = 'v'; L=2}", "Key:$h @{'K' = 'v'; L=2}⟨Key:K v Operator:; Key:L 2⟩")]
    [InlineData("pwsh", "select Name, Exists -Key:'x'", "Program:select Name Comma:, Exists -Key:x")]
    [InlineData("pwsh", "$a=& 'b c' | % { d }", "Key:$a Keyword:& Program:b c Operator:| Program:% { d }⟨Program:d⟩")]
    [InlineData(
        "nu",
        "with-env {K:\"v\"} {|a| ^b}",
        "Program:with-env {K:\"v\"}⟨Key:K v⟩ {|a| ^b}⟨Keyword:|a| Program:b⟩"
    )]
    [InlineData(
        "nu",
        "let a = b [c, d] e> f",
        "Keyword:let Key:a Program:b [c, d]⟨c Comma:, d⟩ Redirection:e> Target:f"
    )]
    public void Each_word_has_its_kind_and_value(string shell, string text, string expected) =>
        Assert.Equal(expected, Show(Dialects.Recognize(shell)!.Read(text)));

    [Theory]
    [InlineData("bash", "a $'b\\'", Unfinished.Word)]
    [InlineData("bash", "a $'b\\''", Unfinished.No)]
    [InlineData("bash", "a ${b%(*} ${c//{/d}", Unfinished.No)]
    [InlineData("bash", "a \\", Unfinished.Continuation)]
    [InlineData("bash", "a \\\\", Unfinished.No)]
    [InlineData("bash", "a <<E\nb\n", Unfinished.HereDocument)]
    [InlineData("bash", "(( 1 << 2 ))", Unfinished.No)]
    [InlineData("bash", "a | # b\n", Unfinished.Operator)]
    [InlineData("bash", "f()", Unfinished.Operator)]
    [InlineData("bash", "a $(case b in c) d;; esac)", Unfinished.No)]
    [InlineData("bash", "for a in b; do echo done", Unfinished.Block)]
    [InlineData("fish", "if a; else if b; end", Unfinished.No)]
    [InlineData("fish", "begin; echo end", Unfinished.Block)]
    [InlineData("pwsh", "cd C:\\", Unfinished.No)]
    [InlineData("pwsh", "a `", Unfinished.Continuation)]
    [InlineData("pwsh", "a @'\nb'@", Unfinished.Word)]
    [InlineData("nu", "each { a", Unfinished.Word)]
    public void An_unfinished_text_says_why(string shell, string text, Unfinished expected) =>
        Assert.Equal(expected, Dialects.Recognize(shell)!.Read(text).Unfinished);

    [Theory]
    [InlineData("bash", "'$a*'", Expands.Nothing)]
    [InlineData("bash", "~/a*", Expands.Home | Expands.Pattern)]
    [InlineData("bash", "\"${a}$b\"", Expands.Variable)]
    [InlineData("bash", "${a[b]}", Expands.Code)]
    [InlineData("zsh", "$a[b]", Expands.Variable | Expands.Pattern | Expands.Code)]
    [InlineData("zsh", "=a", Expands.Pattern)]
    [InlineData("fish", "\"(a)\"", Expands.Nothing)]
    [InlineData("pwsh", "$a.b", Expands.Variable | Expands.Code)]
    [InlineData("nu", "--a=(b)", Expands.Code)]
    public void A_word_says_what_the_shell_may_do_to_it(string shell, string word, Expands expected) =>
        Assert.Equal(expected, Dialects.Recognize(shell)!.Read("echo " + word).Words[1].Expands);

    [Theory]
    [InlineData("a & sudo b c¦", "b")]
    [InlineData("a \"$(b ¦", "b")]
    [InlineData("a $(b) ¦; c", "a")]
    [InlineData("a | ¦", null)]
    public void The_command_at_a_cursor_is_the_innermost(string marked, string? program)
    {
        var line = Dialects.Bash.Read(marked.Replace("¦", ""));
        Assert.Equal(program, line.CommandAt(marked.IndexOf('¦'))?.Program?.Value);
    }

    [Fact]
    public void A_setting_has_quotes_and_no_operators() =>
        Assert.Equal(["a b", "x|y;", "#c", "$(d", "e) f"], ShellLine.Values("a\\ b x|y; #c $(d \"e) f"));

    [Theory]
    [InlineData("$(")]
    [InlineData("\"${a:-")]
    [InlineData("{")]
    [InlineData("[(")]
    [InlineData("$(a <<E\n")]
    [InlineData("if ")]
    public void Any_depth_of_nesting_is_read(string opening)
    {
        var text = "a " + string.Concat(Enumerable.Repeat(opening, 50_000));
        Assert.All(Dialects.All, shell => Assert.Equal(text.Length, shell.Read(text).End));
    }

    [Fact]
    public void Any_text_is_read_into_words_that_follow_one_another()
    {
        string[] pieces =
        [
            .. Awkward.ForShells,
            .. "<<E|<<-|\nE\n|$(|${|$((|@{|@'\n|\n'@|r#'|case a in |;;|esac|[[ |]]|o> |2>&|<#|--% |\\u|`u{".Split('|'),
        ];
        foreach (var random in Checkout.Seeds(5000).Select(seed => new Random(seed)))
        {
            var text = random.Text(pieces, 12);
            foreach (var line in Dialects.All.Select(shell => shell.Read(text)).Append(ShellLine.OfAnyShell(text)))
            {
                Assert.True(IsInOrder(line, text), Awkward.Show(text));
            }
        }
    }

    private static bool IsInOrder(ShellLine line, string text) =>
        line.Words.Zip(line.Words.Skip(1)).All(pair => pair.First.End <= pair.Second.Start)
        && line.Words.All(word => word.Text.Length > 0 && text[word.Start..word.End] == word.Text)
        && line.Words.SelectMany(word => word.Inner).All(inner => IsInOrder(inner, text));

    private static string Show(ShellLine line) =>
        string.Join(
            ' ',
            line.Words.Select(word =>
                (word.Kind == WordKind.Argument ? "" : $"{word.Kind}:")
                + word.Value
                + string.Concat(word.Inner.Select(inner => $"⟨{Show(inner)}⟩"))
            )
        );
}
