using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Shells;

/// <summary>Real shells are the judge: `p` prints its arguments in brackets, and `c` what it is fed.</summary>
public sealed class QuotingTests
{
    // Each with what the command must receive, where % is the value.
    private static readonly (string Template, string Received)[] Everywhere =
    [
        ("p <v>", "«%»"),
        ("p a<v>b", "«a%b»"),
        ("p '<v>'", "«%»"),
        ("p \"<v>\"", "«%»"),
        ("p 'a <v> b'\"<v>\"<v>", "«a % b%%»"),
        ("p <v><v> --k=<v>", "«%%»«--k=%»"),
        ("p \"$k<v>\" $k<v>", "«K%»«K%»"),
        ("p x{1,<v>}", "«x1»«x%»"),
        ("p \"$(p <v>)\"", "««%»»"),
        ("p \"$(p '<v>' \"<v>\")<v>\"", "««%»«%»%»"),
        ("p \\' \\\" <v>", "«'»«\"»«%»"),
        ("p \"it's <v>\" 'say \"<v>'", "«it's %»«say \"%»"),
        ("p a\\\n <v>", "«a»«%»"),
        ("p <v|squote> <v|dquote>", "«%»«%»"),
        ("p '#' <v>", "«#»«%»"),
        ("p <v><[ <none>]>>out; cat out", "«%»"),
        ("p 'a\n<v>' \"b\n<v>\"", "«a\n%»«b\n%»"),
        ("p $k:<v> \"$k:<v>\"", "«K:%»«K:%»"),
    ];

    private static readonly (string Template, string Received)[] InBashAndZsh =
    [
        ("p $'a\\t<v>\\''<v>", "«a\t%'%»"),
        ("r=`p <v>`; p \"$r\"", "««%»»"),
        ("p \"`p '<v>' \\\"<v>\\\"`\"", "««%»«%»»"),
        ("r=`q=\\`p <v>\\`; p \"$q\"`; p \"$r\"", "«««%»»»"),
        ("r=<v>; p \"$r\"", "«%»"),
        ("c <<EOF\n.<v>.\nEOF", "«.%.\n»"),
        ("c <<'EOF'\n# it's\n\n.<v>.\nEOF\np <v>", "«# it's\n\n.%.\n»«%»"),
        ("c <<-EOF\n\t$k<v> $(p <v>)\n\tEOF", "«K% «%»\n»"),
        ("c <<< <v>", "«%\n»"),
        ("p \"$(case a in a) p <v>;; esac)\"", "««%»»"),
        ("p ${none:-<v>}", "«%»"),
        ("p \"${none:-<v>}\"", "«%»"),
        ("p $((1<<2)) ${#k} <v>", "«4»«1»«%»"),
        ("c <(p <v>)", "«»«%»"),
        ("(p <v>)", "«%»"),
        ("p \"$(f() { case a in a) p <v>;; esac; }; f)\" \"$(case a in esac)\" <v>", "««%»»«»«%»"),
        ("[[ x =~ ^(#|b) ]] || p <v>", "«%»"),
        ("p \"$#<v>\"", "«0%»"),
        ("p \"${k/K/<v>}\"", "«%»"),
        ("r=(<v>); p \"${r[@]}\"", "«%»"),
        ("c <<A; c <<'B'\n.<v>\nA\n.<v>\nB", "«.%\n»«.%\n»"),
    ];

    private static readonly (string Template, string Received)[] InFish =
    [
        ("p (p <v> | string collect)", "««%»»"),
        ("p 'a\\'<v>'", "«a'%»"),
        ("p `<v>", "«`%»"),
    ];

    [Theory]
    [InlineData("bash", false)]
    [InlineData("bash", true)]
    [InlineData("zsh", false)]
    [InlineData("zsh", true)]
    [InlineData("fish", false)]
    public void Any_value_in_any_place_reaches_the_command_as_text(string shell, bool interactive)
    {
        var places = Everywhere.Concat(shell == "fish" ? InFish : InBashAndZsh).ToList();
        var cases = new List<(string Command, string Received)>();
        var refused = 0;
        foreach (var random in Checkout.Seeds(25).Select(seed => new Random(seed)))
        {
            foreach (var (template, received) in places)
            {
                var text = random.Text(Awkward.ForShells, 4);
                var value = text.StartsWith("~/", StringComparison.Ordinal) ? "." + text : text;
                try
                {
                    var filled = Fill.With(new Snippet(template), Dialects.Recognize(shell)!, "v=" + value);
                    cases.Add((filled, received.Replace("%", value)));
                }
                catch (UnsafeValueException) when (template.Contains("<<") || template.Contains("\"${"))
                {
                    refused++;
                }
            }
        }

        using var home = new Home();
        var prelude =
            shell == "fish"
                ? "function p; printf '«%s»' $argv; end; set k K\n"
                : "PS1= PS2=; p() { printf '«%s»' \"$@\"; }; c() { printf «; [ $# = 0 ] && cat; printf »; "
                    + "[ $# = 0 ] || cat \"$1\"; }; k=K\n";
        string[] command = (shell, interactive) switch
        {
            (_, false) => [shell],
            ("bash", true) => ["bash", "--norc", "--noediting", "-i"],
            _ => ["zsh", "-f", "-i", "-s", "+o", "zle", "+o", "promptcr", "-o", "extendedglob"],
        };
        var ran = home.Run(command, prelude + string.Concat(cases.Select(item => $"{item.Command}\nprintf ¶\n")));
        var printed = ran.Out.Split('¶');
        var wrong = cases
            .Index()
            .Where(item => item.Item.Received != printed.ElementAtOrDefault(item.Index))
            .Take(8)
            .Select(item =>
                $"{Awkward.Show(item.Item.Command)} gave {Awkward.Show(printed.ElementAtOrDefault(item.Index) ?? "")}, "
                + $"not {Awkward.Show(item.Item.Received)}"
            )
            .ToList();
        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Prepend(ran.Error[..Math.Min(ran.Error.Length, 400)])));
        Assert.InRange(refused, 0, cases.Count / 20);
    }

    [Theory]
    [InlineData("fish", "p \"$(a)<v>\" \"$b[1]<v>\"", "[x", "p \"$(a)\"\"[x\" \"$b[1]\"\"[x\"")]
    [InlineData("zsh", "p \"$a:<v>\" \"$b[1]<v>\"", "&", "p \"$a:\"\"&\" \"$b[1]\"\"&\"")]
    [InlineData("bash", "p $host:<v>", "html", "p $host:html")]
    [InlineData("bash", "p \"$(a)\" <v>", "a!b", "p \"$(a)\" 'a'\\!'b'")]
    public void A_value_is_kept_apart_from_an_expansion_before_it(
        string shell,
        string template,
        string value,
        string expected
    ) => Assert.Equal(expected, Fill.With(new Snippet(template), Dialects.Recognize(shell)!, "v=" + value));

    [Theory]
    [InlineData("cat <<EOF\n<v>\nEOF", "a\nEOF\nrm x")]
    [InlineData("cat <<'EOF'\nE<v>\nEOF", "OF")]
    [InlineData("cat <<EOF\n<v>OF\nx\nEOF", "a\nE")]
    [InlineData("cat <<-EOF\n<v>\nEOF", "\ttab")]
    [InlineData("x=$(cat <<EOF\n<v>\nEOF\n)", "EOF) ; rm x")]
    [InlineData("ls # <v>", "a\nrm x")]
    [InlineData("echo $((<v> + 1))", "a[$(rm x)]")]
    [InlineData("echo $((<v>))", "1)); rm x; ((1")]
    [InlineData("((n = <v>))", "`rm x`")]
    [InlineData("((cd <v> && make) >log) &", "my files")]
    [InlineData("echo `((a) && rm <v>)`", "*")]
    [InlineData("echo ${a[<v>]}", "$(rm x)")]
    [InlineData("echo \"$<v>\"", "(rm x)")]
    [InlineData("echo <v>", "a\0b")]
    public void A_value_that_cannot_be_made_safe_is_refused(string template, string value) =>
        Assert.Contains("<v>", Assert.Throws<UnsafeValueException>(() => Fill.With(template, "v=" + value)).Message);

    [Theory]
    [InlineData("get http://h/<v>/x", "a-1.b_c@d:e,f+g%", "get http://h/a-1.b_c@d:e,f+g%/x")]
    [InlineData("echo $((<v> * 2)) # <v>", "(1 + n)", "echo $(((1 + n) * 2)) # (1 + n)")]
    [InlineData("echo '<v>' \"<v>\"", "a b", "echo 'a b' \"a b\"")]
    [InlineData("a[1<<1]=3\necho <v> \"${d:-<v>}\"", "/a/b", "a[1<<1]=3\necho /a/b \"${d:-/a/b}\"")]
    [InlineData("((cd <v> && make) >log) &", "src/a", "((cd src/a && make) >log) &")]
    [InlineData("echo <v>", "hi!", "echo 'hi!'")]
    [InlineData("# it's\necho <v>", "a b", "# it's\necho 'a b'")]
    public void Nothing_is_quoted_needlessly(string template, string value, string expected) =>
        Assert.Equal(expected, Fill.With(template, "v=" + value));
}
