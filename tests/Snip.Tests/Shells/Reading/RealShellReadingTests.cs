using System.Text.RegularExpressions;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Tests.Shells.Reading;

/// <summary>Each shell is the judge: it runs generated lines, in which a program prints its arguments.</summary>
public sealed class RealShellReadingTests
{
    private const string Show = "/usr/bin/printf '«%s»' first";

    private static readonly string[] Common = Split(
        "a¦é¦b-1¦x=y¦/p.q¦a#b¦a@b¦%¦+¦''¦'a b'¦'#;|&<>()'¦'\"'¦'$k*'¦'a\nb'¦\"a b\"¦\"'\"¦\"#;|&<>\"¦\"a\nb\""
    );

    private static readonly string[] Posix = Split(
        """\ ¦\'¦\"¦\\¦\$¦\;¦\n¦'\'¦"\\"¦"\""¦"\$"¦"\a"¦"\`"¦,¦:¦-x¦$k¦"$k"¦${k}¦"${u:-a b}"¦"${u:-"}"}"¦$((1<<2))"""
            + """¦"$(echo ')' "(")"¦"`echo a b`"¦$(case a in a) echo b;; esac)¦"""
            + "\"a\\\nb\"¦a\\\nb¦$(echo a # )'\n)¦$(cat <<E\n)'\nE\n)"
    );

    private static readonly string[] DollarQuotes = Split(
        """$'\''¦$'\\'¦$'a\tb\n'¦$'\x41\101'¦$'\xc3\xa9'¦$'\u00e9 "'¦$'\E'"""
    );

    private static readonly Dictionary<string, Language> Languages = new()
    {
        ["sh"] = new(["sh"], "k=K", [.. Common, .. Posix], PosixJoints),
        ["bash"] = new(["bash"], "k=K", [.. Common, .. Posix, .. DollarQuotes], [.. PosixJoints, " <<< 'a b';"]),
        ["zsh"] = new(["zsh", "-f"], "k=K", [.. Common, .. Posix, .. DollarQuotes], [.. PosixJoints, " <<< 'a b';"]),
        ["fish"] = new(
            ["fish", "--no-config"],
            "set k K",
            [
                .. Common,
                .. Split(
                    """\ ¦\'¦\\¦\$¦\(¦\n¦\x41¦\u00e9¦\101¦\cA¦'\''¦'\\'¦'\a'¦"\""¦"\$"¦"\a"¦"(a)"¦`¦!¦^¦,¦-x¦a&b"""
                ),
                .. Split("""{$k}¦"$k"¦(echo ')')¦"$(echo "a b")"¦{a, b}¦""" + "a\\\nb¦\"a\\\nb\"¦(echo a # )'\n)"),
            ],
            [";", "\n", " && ", "; and ", " # it's\n", " 2>/dev/null;", " 2>&1 </dev/null\n", " |\ncat;"]
        ),
        ["pwsh"] = new(
            ["pwsh", "-NoProfile", "-File"],
            "$k = 'K'",
            [
                .. Common,
                .. Split("""` ¦`'¦``¦`$¦`n¦\¦'it''s'¦‘a b’¦“a b”¦"a""b"¦"`"`t"¦"`u{e9}"¦"\"¦:"""),
                .. Split(" -x ¦ -x'a b' ¦ -x:'a' ¦ -x.y ¦--y¦007¦a>b¦!¦^"),
                .. Split("""a${k}¦"$k"¦"$(echo 'a b')"¦ (echo ')') ¦ <# ' #> ¦""" + " @'\n'a\"\n'@ ¦ @\"\n`$a\n\"@ "),
            ],
            [";", "\n", " && ", " &&\n", " # it's\n", " 2>$null;", " 2>&1\n"]
        )
        {
            Spaces = [" ", "  ", "\t", " `\n "],
        },
        ["nu"] = new(
            ["nu", "--no-config-file"],
            "let k = 'K'",
            [
                .. Common,
                .. Split("""\¦'\'¦"\\"¦"\""¦"\t\n"¦"\u{e9}"¦"(a)"¦`a b`¦,¦:¦-x¦--y=¦007¦!¦a&b¦a>b"""),
                .. Split(""" r#'a'b'# ¦ $k ¦ $"a($k)" ¦ (echo ')') ¦ ...[a, 'b c'] ¦ ({a: "}"}).a """),
            ],
            [";", "\n", " # it's\n", " e> /dev/null;", " |\n^cat\n"]
        )
        {
            Spaces = [" ", "  ", "\t"],
        },
    };

    private static string[] PosixJoints =>
        [
            .. Split(";¦\n¦&&¦ &&\n¦ & wait;¦ # it's\n¦ 2>/dev/null;¦ 2>&1 </dev/null\n¦|\ncat;"),
            .. Split($" <<E\n{Show} '\nE\n¦ <<-'E' <<F\n\t$(\n\tE\n\"\nF\n"),
        ];

    [Theory]
    [InlineData("sh")]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("pwsh")]
    [InlineData("nu")]
    public void A_program_gets_the_values_of_the_plain_words(string shell)
    {
        var language = Languages[shell];
        var lines = Checkout.Seeds(300).Select(seed => language.Line(new Random(seed))).ToList();
        var script = language.Prelude + "\n" + string.Concat(lines.Select(line => $"{line}\n/usr/bin/printf ¶\n"));
        using var home = new Home();
        var printed = home.Run([.. language.Command, home.Write("lines.ps1", script)]).Succeeded().Split('¶');

        var dialect = Dialects.All.Single(dialect => dialect.Name == shell);
        var read = lines.ConvertAll(dialect.Read);
        var wrong = Enumerable
            .Range(0, lines.Count)
            .Where(at => read[at].Unfinished != Unfinished.No || !Regex.IsMatch(printed[at], Expected(read[at])))
            .Select(at => $"{Awkward.Show(lines[at])} gave {Awkward.Show(printed[at])}, not {Expected(read[at])}")
            .ToList();
        Assert.True(wrong.Count == 0, $"{wrong.Count} lines:\n" + string.Join('\n', wrong.Take(8)));

        // A reader that doubted every word would pass the above.
        var words = read.SelectMany(line => line.Commands).SelectMany(command => command.Arguments.Skip(2)).ToList();
        Assert.True(words.Count(word => word.IsPlain) > words.Count * 0.4);
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    public void A_script_cut_at_a_line_end_is_unfinished_where_the_shell_says_so(string shell)
    {
        string[] blocks =
            shell == "fish"
                ? Split("if a\n%\nelse if b\necho end\nend¦for a in if\n%\nend¦begin; %\nend¦switch a\ncase b\n%\nend")
                : Split(
                    "if a\nthen %\nelif b; then\necho fi\nfi¦for a in if; do\n%\ndone¦{ %\n}¦( %\n)¦f() {\n%\n}"
                        + "¦case a in\nb|if) %\n;;\n(c) ;; esac¦while [[ a < b &&\nc ]]; do %\ndone¦a=$( %\n)"
                );
        var texts = new List<string>();
        foreach (var random in Checkout.Seeds(10).Select(seed => new Random(seed)))
        {
            var inner = random.Pick(blocks).Replace("%", random.Pick(Split("a 'b\nc'¦a \"b\n\" | c¦a # '")));
            var lines = random.Pick(blocks).Replace("%", inner).Split('\n');
            texts.AddRange(Enumerable.Range(1, lines.Length).Select(count => string.Join('\n', lines[..count])));
        }

        using var home = new Home();
        var judge = $"for text; do echo \"$text\" >script; {shell} -n script 2>/dev/null; echo $?; done";
        var statuses = home.Run(["sh", "-c", judge, "sh", .. texts]).Succeeded().Split('\n');
        var wrong = texts.Where(
            (text, at) => (statuses[at] == "0") != (Dialects.Recognize(shell)!.Read(text).Unfinished == Unfinished.No)
        );
        Assert.Empty(wrong);
    }

    private static string[] Split(string pieces) => pieces.Split('¦');

    // A word that is not plain may become any arguments.
    private static string Expected(ShellLine line)
    {
        var words = line
            .Commands.Where(command => command.Program?.Value == "/usr/bin/printf")
            .SelectMany(command => command.Arguments.Skip(1))
            .Select(word => word.IsPlain ? Regex.Escape($"«{word.Value}»") : "(«[^»]*»)*");
        return $@"\A{string.Concat(words)}\z";
    }

    /// <param name="Pieces">What words are made of.</param>
    /// <param name="Joints">What can stand between two commands.</param>
    private sealed record Language(string[] Command, string Prelude, string[] Pieces, string[] Joints)
    {
        public string[] Spaces { get; init; } = [" ", "  ", "\t", " \\\n "];

        public string Line(Random random) => Call(random) + random.Pick(Joints) + Call(random);

        private string Call(Random random) =>
            Show + string.Concat(Enumerable.Range(0, 3).Select(_ => random.Pick(Spaces) + Word(random)));

        private string Word(Random random) =>
            string.Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Pick(Pieces)));
    }
}
