using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Shells;

/// <summary>Places where a shell evaluates a value after taking its quotes off. Real shells judge.</summary>
public sealed class EvaluationTests
{
    private static readonly string[] Attacks =
    [
        "a[$(touch ran)1]",
        "a[`touch ran`1]",
        "$(touch ran)1",
        "($(touch ran))",
        "(<(touch ran))",
        "1]+a[$(touch ran)1",
        "1]=a[$(touch ran)1",
        "a[$(touch ran)1]=1",
        "-va[$(touch ran)1]",
        "(touch ran)",
    ];

    private static readonly string[] Contexts = """
        [[ 1 -eq <v> ]]
        [[ "<v>" -lt 1 ]]
        [[ x && ( '<v>' -ge 1 || y ) ]]
        [[ ']]' == x || 1 -ne $'<v>' ]]
        if ! [[ ${none:-<v>} -gt 1 ]]; then :; fi
        echo "$([[ <v|squote> -le 1 ]])" `let <v>`
        [[ -v <v> ]]
        test -v <v>
        [ -t <v> ]
        let x=<v>
        2>/dev/null builtin let &>/dev/null 2>&1 "x = <v>"
        case x in (x) let <v>;; esac
        f() { local -i n=<v>; }; f
        declare -i n; n=<v>
        typeset -ia n=(<v>)
        integer n=<v>
        declare <v>=1
        declare <v>
        export <v>
        declare -a b=<v>
        declare a=<v>
        declare "a[<v>]=1"
        declare -n r=<v>; echo $r
        a[<v>]=x
        a=([<v>]=x)
        a+=(1 ["<v>"]=x)
        echo ${a:<v>}
        echo ${a[${none:-<v>}]}
        echo $((${none:-<v>}))
        echo $a[<v>]
        echo "$a[<v>]"
        echo "$#a[$a[1]+<v>]"
        for ((i = <v>; i < 1; i++)); do :; done
        unset <v>
        unset "a[<v>]"
        read -r <v> <<< 1
        read -t <v> x <<< 1
        printf -v <v> x
        printf <v> x
        printf '%s %5.2f' x <v>
        printf '%*s' <v> x
        print -f %d <v>
        print -v <v> x
        repeat <v> true
        shift <v>
        f() { return <v>; }; f
        exit <v>
        for i in 1; do break <v>; done
        getopts a <v> -a
        true & wait -n -p <v>
        set -A <v> 1
        compgen -W <v>
        RANDOM=<v>
        n=<v>; echo $((n + 1))
        n=<v>; m=${n}; [[ $m -eq 1 ]]
        n=<v>; echo ${!n}
        n=<v>; echo ${(P)n}
        for n in <v>; do ((n)); done
        set -- x <v>; echo $(($2))
        f() { echo $(($1 + 1)); }; f <v>
        function f { local n=$1; ((n)); }; f <v>
        read n <<< <v>; echo $((n))
        printf -v n %s <v>; echo $((n))
        echo x >&<v>
        echo x 1>& "<v>"
        setopt prompt_subst; print -P <v>
        echo *(om[1,<v>])
        echo *([<v>])
        zstyle -s a b <v>
        zformat -f <v> x
        typeset -L <v> x
        """.Split('\n');

    private static readonly string[] FishPlaces =
    [
        "echo $a[<v>]",
        "echo \"$a[<v>]\"",
        "set <v> 1",
        "set a[<v>] 1",
        "set -q <v>",
        "math <v>",
        "test 1 -eq <v>",
        "printf %d <v>",
    ];

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    public void A_value_is_refused_or_runs_nothing(string shell)
    {
        using var home = new Home();

        // Where `print` is no builtin, the system may have a program of that name, which is for printers.
        home.Install("print", "exit 1");
        var script = new List<string>();
        foreach (var template in shell == "fish" ? FishPlaces : Contexts)
        {
            foreach (var command in Attacks.Select(attack => TryFill(template, shell, attack)).OfType<string>())
            {
                var quoted = Dialects.Recognize(shell)!.Quoting.SingleQuoted(command);
                script.Add(
                    shell == "fish"
                        ? $"set a 1 2; eval {quoted}; test -e ran && echo {quoted} >> told && rm ran"
                        : $"(a=(1 2); eval {quoted}) </dev/null; [ -e ran ] && echo {quoted} >> told && rm ran"
                );
            }
        }

        home.Run([shell, home.Write("script", string.Join('\n', script) + "\ntouch done\n")]);
        Assert.True(File.Exists(home.At("done")));
        Assert.True(home.Read("told") == "", home.Read("told"));
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    public void Numbers_and_names_go_everywhere(string shell) => Assert.All(Contexts, template =>
        {
            Assert.NotNull(TryFill(template, shell, "12"));
            Assert.NotNull(TryFill(template, shell, "my_name"));
        });

    [Theory]
    [InlineData("[[ <v> == x && 1 -eq 1 ]]")]
    [InlineData("[[ $(wc -l < <v>) -gt 1 ]]")]
    [InlineData("[[ 1 -eq 1 ]] && echo <v> -eq 1")]
    [InlineData("[ <v> -eq 1 ]")]
    [InlineData("export NAME=<v>")]
    [InlineData("local -r name=<v>; echo $((${#name} + 1)); unset name")]
    [InlineData("a[1]=<v>; b=(<v> [2]=<v>)")]
    [InlineData("read -r line <<< <v>")]
    [InlineData("read -r line < <v>")]
    [InlineData("printf '%d%% %s' 1 <v>")]
    [InlineData("printf -v name %s <v>")]
    [InlineData("echo let <v> $a[1] <v> '$a[<v>]'")]
    [InlineData("let n=1; echo <v> # let <v>")]
    [InlineData("a=(<v>); for i in \"${!a[@]}\"; do echo $((i + 1)); done")]
    [InlineData("f() { echo \"$1\" $(($2 + 1)); }; f <v> 1")]
    [InlineData("echo <v> 2>&1 > <v> >&2 <v>")]
    public void Text_beside_such_a_place_is_not_refused(string template)
    {
        Assert.NotNull(TryFill(template, "bash", "a=b[$(c)]"));
        Assert.NotNull(TryFill(template, "zsh", "a=b[$(c)]"));
    }

    [Theory]
    [InlineData("bash", "export <v>", "A=$5")]
    [InlineData("bash", "unset <v>", "a[1]")]
    [InlineData("bash", "let <v>", "n = 1 << 2")]
    [InlineData("bash", "[[ <v> -eq 1 ]]", "-16#ff")]
    [InlineData("bash", "read -p <v> name", "$5? ")]
    [InlineData("bash", "printf %d <v>; echo $a[<v>]", "$5")]
    [InlineData("zsh", "read \"name?<v>\"", "$5? ")]
    public void What_the_shell_does_not_run_is_let_through(string shell, string template, string value) =>
        Assert.NotNull(TryFill(template, shell, value));

    private static string? TryFill(string template, string shell, string value)
    {
        try
        {
            return Fill.With(new Snippet(template), Dialects.Recognize(shell)!, "v=" + value);
        }
        catch (UnsafeValueException)
        {
            return null;
        }
    }
}
