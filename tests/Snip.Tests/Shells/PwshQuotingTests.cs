using System.Text.Json;
using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Shells;

/// <summary>PowerShell is the judge. `p` is a function or a program that prints its arguments in brackets.</summary>
public sealed class PwshQuotingTests
{
    private const string Judge = """
        function Show-Them { -join $(foreach ($argument in $args) { foreach ($item in $argument) { "«$item»" } }) }
        $k = 'K'
        $results = foreach ($command in Get-Content -Raw cases.json | ConvertFrom-Json) {
            try { (Invoke-Expression $command) -join "`n" } catch { "$_" }
        }
        ConvertTo-Json @($results)
        """;

    private static readonly string[] Pieces =
    [
        .. Awkward.ForShells,
        .. "‘ ’ ‚ ‛ “ ” „ – — @ @k $k . : -- --% 007 1kb 0x1 1.10 1e3 + '@ \"@ #> <# exit -Force .Length".Split(' '),
    ];

    // Each with what the command must receive, where % is the value.
    private static readonly (string Template, string Received)[] Arguments =
    [
        ("p <v>", "«%»"),
        ("p a<v>b <v>/c <v>.txt", "«a%b»«%/c»«%.txt»"),
        ("p '<v>' \"<v>\" ‘<v>’ “<v>”", "«%»«%»«%»«%»"),
        ("p 'a $ <v> b'\"<v>\"<v> <v>'it''s'", "«a $ % b%%»«%it's»"),
        ("p <v><v> --k=<v> -Dk=<v> @<v>", "«%%»«--k=%»«-Dk=%»«@%»"),
        ("p \"$k<v>\" $k<v> ${k}<v> $k/<v> <v>$k", "«K%»«K%»«K%»«K/%»«%K»"),
        ("p `' `\" '#' <v> `\n <v> # it's", "«'»«\"»«#»«%»«%»"),
        ("p <v|squote> <v|dquote> <v|squote>x", "«%»«%»«%x»"),
        ("p @\"\n$k<v>\n<v>.\n\"@ <v>", "«K%\n%.»«%»"),
        ("p @'\nit's\n<v>.\n'@ <v>", "«it's\n%.»«%»"),
        ("p <# it's <v> #> <v>", "«%»"),
        ("if ($k) { p <v>x }", "«%x»"),
    ];

    private static readonly (string Template, string Received)[] InPrograms =
    [
        ("p a,<v> <v>,<v>", "«a,%»«%,%»"),
        ("p -k:<v>", "«-k:%»"),
    ];

    private static readonly (string Template, string Received)[] InTheLanguage =
    [
        ("p a,<v>", "«a»«%»"),
        ("p (<v>) $(<v>) a$(<v>)", "«%»«%»«a%»"),
        ("p \"$(p <v> \"<v>\" <v>x)<v>\"", "««%»«%»«%x»%»"),
        ("p \"$(p '<v>')\"", "««%»»"),
        ("p @\"\n$(p <v>)\n\"@", "««%»»"),
        ("$r = <v>; p $r", "«%»"),
        ("$r = 'a' +\n <v>; p $r", "«a%»"),
        ("$r = @{ a = <v>; b = p <v>x }; p $r.a $r.b", "«%»««%x»»"),
        ("p ([string]::Concat(<v>, <v>))", "«%%»"),
        ("foreach ($r in <v>) { p $r }", "«%»"),
        ("p (& { return <v> })", "«%»"),
        ("p (Write-Output -InputObject <v>) (Write-Output -InputObject:<v>)", "«%»«%»"),
    ];

    [Fact]
    public void Any_value_in_any_place_reaches_the_command_as_text()
    {
        var cases = Cases("Show-Them", [.. Arguments, .. InTheLanguage], seeds: 40)
            .Concat(Cases("/usr/bin/printf '«%s»'", [.. Arguments, .. InPrograms], seeds: 15))
            .ToList();
        using var home = new Home();
        home.Write("a", "for a stray glob to find");
        home.Write("cases.json", JsonSerializer.Serialize(cases.Select(one => one.Command)));
        var output = home.Run(["pwsh", "-NoProfile", "-File", home.Write("judge.ps1", Judge)]).Succeeded();
        var results = JsonSerializer.Deserialize<string[]>(output)!;

        Assert.Equal(cases.Count, results.Length);
        var wrong = cases
            .Zip(results)
            .Where(pair => pair.First.Received != pair.Second)
            .Select(pair => $"{Awkward.Show(pair.First.Command)} gave {Awkward.Show(pair.Second)}")
            .ToList();
        Assert.True(wrong.Count == 0, $"{wrong.Count} of {cases.Count}:\n{string.Join('\n', wrong.Take(20))}");
    }

    [Theory]
    [InlineData("git switch <v>", "topic/one", "git switch topic/one")]
    [InlineData("git log --grep=<v>", "a b", "git log --grep='a b'")]
    [InlineData("cat <v>/log", "a b", "cat \"a b/log\"")]
    [InlineData("cat <v>", "~/my notes", "cat \"$HOME/my notes\"")]
    [InlineData("ls <v>/*.txt", "docs", "ls docs/*.txt")]
    [InlineData("<v> --help", "my tool", "& 'my tool' --help")]
    [InlineData("<v> | Write-Output", "./ran.sh", "'./ran.sh' | Write-Output")]
    [InlineData("\"abc\".Insert(1, <v>)", "x", "\"abc\".Insert(1, 'x')")]
    [InlineData("$n = <v>MB; $m = <v>/<v>", "5", "$n = 5MB; $m = 5/5")]
    [InlineData("1..<v>", "10", "1..10")]
    [InlineData("echo $env:<v>", "HOME", "echo $env:HOME")]
    public void A_value_gets_no_more_quotes_than_it_needs(string template, string value, string filled) =>
        Assert.Equal(filled, Filled(template, value));

    [Theory]
    [InlineData("p <v>", "--%")]
    [InlineData("p > <v>", "new[1].txt")]
    [InlineData("p --% <v>", "a b")]
    [InlineData("p @'\n<v>\n'@", "a\n’@")]
    [InlineData("p # <v>", "a\rb")]
    [InlineData("p <# <v> #>", "#>")]
    [InlineData("p $<v>", "(id)")]
    [InlineData("p \"$(p '<v>')\"", ")")]
    public void A_value_that_cannot_be_made_safe_is_refused(string template, string value) =>
        Assert.Throws<UnsafeValueException>(() => Filled(template, value));

    [Theory]
    [InlineData("Remove-Item <v>", "log[1].txt", "log1.txt")]
    [InlineData("Remove-Item -Force -Path none,'<v>' -ErrorAction Ignore", "log[1].txt", "log1.txt")]
    [InlineData("del -LiteralPath <v>", "log[1].txt", "log1.txt")]
    [InlineData("$null = \"$(Get-Item -Path:<v>.txt | Remove-Item)\"", "log[1]", "log1.txt")]
    [InlineData("Move-Item log1.txt <v>", "new[1]", "log[1].txt new[1]")]
    [InlineData("Move-Item -Destination new <v>", "log[1].txt", "log1.txt new")]
    [InlineData("Remove-Item <v>", "log?.txt", "log[1].txt")]
    public void A_path_with_brackets_names_that_file(string template, string value, string left)
    {
        using var home = new Home();
        home.Write("files/log[1].txt", "");
        home.Write("files/log1.txt", "");
        home.Run(["pwsh", "-NoProfile", "-Command", $"cd files; {Filled(template, value)}; exit 0"]).Succeeded();
        var names = Directory.GetFiles(home.At("files")).Select(Path.GetFileName).Order(StringComparer.Ordinal);
        Assert.Equal(left.Split(' '), names);
    }

    private static string Filled(string template, string value) =>
        Fill.With(new Snippet(template), Dialects.Pwsh, "v=" + value);

    private static List<(string Command, string Received)> Cases(
        string printer,
        (string Template, string Received)[] places,
        int seeds
    )
    {
        var cases = new List<(string, string)>();
        var refused = 0;
        foreach (var random in Checkout.Seeds(seeds).Select(seed => new Random(seed)))
        {
            foreach (var (template, received) in places)
            {
                // A leading `~/` means the home folder, and PowerShell reads a program's carriage return as a line end.
                var value = random.Text(Pieces, 3).Replace("~/", "~./");
                value = printer.StartsWith('/') ? value.Replace('\r', '\t') : value;
                try
                {
                    cases.Add((Filled(template.Replace("p ", printer + " "), value), received.Replace("%", value)));
                }
                catch (UnsafeValueException)
                {
                    refused++;
                }
            }
        }

        Assert.True(refused * 20 < cases.Count, $"{refused} were refused");
        return cases;
    }
}
