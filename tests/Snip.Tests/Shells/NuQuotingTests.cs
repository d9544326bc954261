using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Shells;

/// <summary>Nushell is the judge. Arguments go to a program, a built-in and a custom command.</summary>
public sealed class NuQuotingTests
{
    private const string Prelude = """
        def show [] { each { $"«($in)»" } | str join }
        def custom [...words] { $words | show }
        def flagged [--k: string] { [$k] | show }
        let k = "K"

        """;

    private static readonly string[] Pieces =
    [
        .. Awkward.ForShells,
        .. "... 007 1.50 0x1f 1e3 1_0 2020-01-01 1..3 null inf true not -x --help o> r#' '# $k @ + : . _".Split(' '),
    ];

    // Each with what the command must receive, where % is the value.
    private static readonly (string Template, string Received)[] Arguments =
    [
        ("<v>", "«%»"),
        ("a<v>b <v>.txt <v><v>", "«a%b»«%.txt»«%%»"),
        ("'<v>' 'a \"\\ (<v>'", "«%»«a \"\\ (%»"),
        ("\"<v>\" \"a\\t\\\"(<v>\"", "«%»«a\t\"(%»"),
        ("`a <v>`", "«a %»"),
        ("r#'<v>'# r##'a'#<v>'##", "«%»«a'#%»"),
        ("$\"($k)<v>\\(\" $'<v>($k)\"'", "«K%(»«%K\"»"),
        ("$\"a(echo <v>)b\" $'(echo \"<v>\" | str join)<v>'", "«a%b»«%%»"),
        ("$\"(echo $'(echo 'x<v>')')\"", "«x%»"),
        ("(echo x<v>) ('<v>') (<v>)", "«x%»«%»«%»"),
        ("a($k)<v> ($k)/<v>", "«aK%»«K/%»"),
        ("...[<v>,x<v> '<v>']", "«%»«x%»«%»"),
        ("({a:<v>, b: 1}).a ({a: {b:'<v>'}}).a.b", "«%»«%»"),
        ("({\"k<v>\": z} | columns).0", "«k%»"),
        ("(do {|x| <v> } 1) (if true { echo <v> })", "«%»«%»"),
        ("a@{<v>}", "«a@{%}»"),
        ("<v|squote> <v|dquote>", "«%»«%»"),
        ("'a\n<v>' (\n# it's\necho <v>)", "«a\n%»«%»"),
    ];

    private static readonly (string Template, string Received)[] Commands =
    [
        ("^printf '«%s»' --k=<v> -k<v> k=<v> 'a b'<v>\"c\"", "«--k=\0»«-k\0»«k=\0»«a b\0c»"),
        ("flagged --k=<v>", "«\0»"),
        ("flagged --k='a<v>'", "«a\0»"),
        ("let r = <v>; [$r] | show", "«\0»"),
        ("V=<v> printenv V | complete | get stdout", "\0\n"),
        ("V=\"<v>\" printenv V | complete | get stdout", "\0\n"),
        ("^printf %s ~/a<v>z | str replace $env.HOME H", "H/a\0z"),
    ];

    [Fact]
    public void Any_value_in_any_place_reaches_programs_and_built_in_commands_as_text()
    {
        string[] callers = ["^printf '«%s»' ARGS", "echo ARGS | show", "custom ARGS"];
        var places = Arguments
            .SelectMany(place =>
                callers.Select(caller => (caller.Replace("ARGS", place.Template), place.Received.Replace('%', '\0')))
            )
            .Concat(Commands)
            .ToList();
        var cases = new List<(string Command, string Received)>();
        foreach (var random in Checkout.Seeds(4).Select(seed => new Random(seed)))
        {
            foreach (var (template, received) in places)
            {
                var text = random.Text(Pieces, 3);
                var value = text.StartsWith("~/", StringComparison.Ordinal) ? "." + text : text;
                cases.Add((Filled(template, value), received.Replace("\0", value)));
            }
        }

        using var home = new Home();
        var script = Prelude + string.Concat(cases.Select(item => $"print -n (try {{\n{item.Command}\n}}) ¶\n"));
        var ran = home.Run(["nu", "--no-config-file", home.Write("cases.nu", script)]);
        Assert.True(ran.Status == 0, ran.Error);
        var printed = ran.Out.Split('¶');
        var wrong = cases
            .Zip(printed)
            .Where(pair => pair.First.Received != pair.Second)
            .Select(pair =>
                $"{pair.First.Command} gave {Awkward.Show(pair.Second)}, not {Awkward.Show(pair.First.Received)}"
            )
            .ToList();
        Assert.Equal(cases.Count + 1, printed.Length);
        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Take(12)));
    }

    [Theory]
    [InlineData("git switch <v>", "topic/a-1", "git switch topic/a-1")]
    [InlineData("ls | first <v>; sleep <v>sec; 1..<v>", "5", "ls | first 5; sleep 5sec; 1..5")]
    [InlineData("ls | where size > <v>", "10mb", "ls | where size > 10mb")]
    [InlineData("echo <v>", "007", "echo '007'")]
    [InlineData("git commit -m '<v>'", "a b", "git commit -m 'a b'")]
    [InlineData("git commit -m '<v>'", "it's", "git commit -m \"it's\"")]
    [InlineData("ls <v>/*.txt", "my files", "ls `my files/*.txt`")]
    [InlineData("cd <v>", "~/src", "cd ~/src")]
    [InlineData("cd <v>", "~/my files", "cd $\"($env.HOME)/my files\"")]
    [InlineData("<v> file | <v>", "my editor", "^'my editor' file | ^'my editor'")]
    [InlineData("<v> | str length", "reboot", "'reboot' | str length")]
    [InlineData("$env.<v> # <v>", "a b", "$env.\"a b\" # a b")]
    public void A_word_is_quoted_only_as_far_as_it_needs(string template, string value, string expected) =>
        Assert.Equal(expected, Filled(template, value));

    [Theory]
    [InlineData("ls # <v>", "a\nrm x")]
    [InlineData("echo $<v>", "a; rm x")]
    [InlineData("ls <v>/*.txt", "a`b")]
    [InlineData("ls <v>/*.txt", "a*")]
    [InlineData("echo <v>", "a\0b")]
    public void A_value_that_cannot_be_made_safe_is_refused(string template, string value) =>
        Assert.Contains("<v>", Assert.Throws<UnsafeValueException>(() => Filled(template, value)).Message);

    private static string Filled(string template, string value) =>
        Fill.With(new Snippet(template), Dialects.Nu, "v=" + value);
}
