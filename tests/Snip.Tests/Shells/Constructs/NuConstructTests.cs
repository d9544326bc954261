using System.Text.Json;
using Snip.Shells;

namespace Snip.Tests.Shells.Constructs;

public sealed class NuConstructTests
{
    // S: statements. P: a pipeline. E: an operand. A: an argument. K: a record's key.
    private const string Rules = """
        S §P
        S §P
        S §P
        S null; §S
        S let q = 1; §S
        S let r = §P; $r
        S let r: any = §P; $r
        S mut r: any = 1; $r = §E; $r
        S mut r = {}; $r.a = show §A; $r.a
        S $env.R = §E | show $in; $env.R
        S mut r = []; for i in [§E] { $r ++= [$i] }; $r.0
        S mut r: any = 1; while $r == 1 { $r = [§E] }; $r.0
        S def f [] { §S }; f
        S def f [a = <v>] { $a }; f ⇒ %
        S def f [--a: any = <v>] { $a }; f ⇒ %
        S alias g = show <v>; g ⇒ %
        S const c = <v>; $c ⇒ %
        S let c = {|a| §S }; do $c 1
        P §E
        P §E
        P §E | show $in
        P §E|show $in
        P §E⏎| show $in
        P null | default §A
        P null |⏎ show §A
        P show §A
        P show §A
        P echo §A
        P flagged --k §A
        P flagged --k=§A
        P flagged -k §A
        P ^printf %s §A | complete | get stdout
        P printf %s §A | complete | get stdout
        P V=1 show §A
        P V=<v> printenv V | complete | get stdout | str substring ..-2 ⇒ %
        P ^printf %s ...[§E] | complete | get stdout
        P ^printf %s ...[--name=<v>] | complete | get stdout ⇒ --name=%
        P ^printf %s --name=<v> | complete | get stdout ⇒ --name=%
        P '' + $"(§P)"
        P '' ++ "<v>" ⇒ %
        P if true { §S }
        P if false { 1 } else { §S }
        P if false { 1 } else if true {§S}
        P if false { 1 } else §E
        P match 1 { 2 => 2, _ => §E }
        P match 1 {⏎ 1 => §E⏎ _ => 2⏎}
        P match 1 { $n if $n > 0 => { §S } }
        P match §E { $r => $r }
        P match '<v>' { <v> => <v>, _ => <v> } ⇒ %
        P try { §S }
        P try { error make {msg: a} } catch { §S }
        P do { §S }
        P do {⏎ # a [b⏎ §S⏎}
        P do {|| §S }
        P do {|a, b| $a } §A 1
        P do {|a = <v>| $a } ⇒ %
        P do { return §E }
        P [1] | each {|n| §S } | first
        P [1] | each { §S } | first
        P [{a: <v>}] | where a == <v> | get 0.a ⇒ %
        P [{a: <v>}] | where $it.a in [<v>] and true | get 0.a ⇒ %
        P [<v>] | where { $in == <v> } | first ⇒ %
        P with-env {R: §E} { $env.R }
        P {} | insert a §A | get a
        P {§K: 1} | columns | first
        P { §K : 1 } | columns | first
        P {z: 1, §K: 2} | columns | last
        P {⏎z: 1⏎§K: 2⏎} | columns | last
        P {...{}, §K: 1} | columns | first
        P [[§K]; [1]] | columns | first
        E <v> ⇒ %
        E <v> ⇒ %
        E <v> ⇒ %
        E '<v>' ⇒ %
        E "a <v>" ⇒ a %
        E r#'<v>'# ⇒ %
        E $"($k)<v>" ⇒ K%
        E $'<v>($k)' ⇒ %K
        E (§P)
        E (⏎§P⏎)
        E $"(§P)"
        E ([§E] | first)
        E ([1,§E] | last)
        E ([⏎1⏎§E⏎] | last)
        E ([a<v>] | first) ⇒ a%
        E ([k=<v>] | first) ⇒ k=%
        E ([-k=<v>] | first) ⇒ -k=%
        E ([...[§E]] | first)
        E ([[a]; [§E]]).0.a
        E ({a: §E}).a
        E ({a:§E, b: 1}).a
        E ({a: 1 b: {c: §E}}).b.c
        E ({a: --k=<v>}).a ⇒ --k=%
        E ({"a b": [§E]} | values).0.0
        K <v> ⇒ %
        K k<v> ⇒ k%
        K '<v>' ⇒ %
        K "<v>" ⇒ %
        K --k=<v> ⇒ --k=%
        K k=<v> ⇒ k=%
        K $"k<v>" ⇒ k%
        A <v> ⇒ %
        A <v> ⇒ %
        A a<v>b ⇒ a%b
        A <v>.txt ⇒ %.txt
        A k=<v> ⇒ k=%
        A a($k)<v> ⇒ aK%
        A §E
        """;

    // A line that does not parse would stop the whole script, so each is checked first.
    private const string Judge = """
        const prelude = 'def show [text] { $text }; def flagged [--k (-k): any] { $k }; let k = "K"'
        let calls = open cases.json | each {|command|
            let call = $"\(try { do {\n($command)\n} | into string } catch {|error| $error.msg })"
            if ($"($prelude)\n($call)" | nu-check) { $call } else { "'does not parse'" }
        }
        [$prelude '[' ...$calls '] | str join (char nul) | print -n'] | str join "\n" | save cases.nu
        nu --no-config-file cases.nu
        """;

    [Fact]
    public void A_value_in_any_nesting_of_constructs_is_text_or_is_refused() =>
        new Grammar(Dialects.Nu, Rules).Check(
            count: 2000,
            noise: "... 007 1.50 0x1f 1e3 2020-01-01 1..3 null inf not -x --help o> r#' '# $k @ + : . _".Split(' '),
            Run
        );

    private static string[] Run(Home home, List<string> commands)
    {
        home.Write("cases.json", JsonSerializer.Serialize(commands));
        return home.Run(["nu", "--no-config-file", home.Write("judge.nu", Judge)]).Succeeded().Split('\0');
    }
}
