using System.Text.Json;
using Snip.Shells;

namespace Snip.Tests.Shells.Constructs;

public sealed class PwshConstructTests
{
    // S: statements. P: a pipeline. E: an operand. A: an argument.
    private const string Rules = """
        S §P
        S §P
        S §P
        S $null = 1; §S
        S $null = 1⏎§S
        S Write-Output a > $null⏎§S
        S # it's⏎§S
        S <# it's #> §S
        S §S; $null = 1
        S §S⏎$null = 1
        S $r = §P; $r
        S $r=§P; $r
        S & { [string] $t = §P; $t }
        S $r = ''; $r += §P; $r
        S $r = $null; $r ??= §P; $r
        S $r = $q =⏎ §P; $r
        S $r, $q = §E, 1; $r
        S & { $h = @{}; $h.a = §P; $h['a'] }
        S & { $h = @{}; $h[§E] = 1; $h.Keys }
        S if ($k) { §S }
        S if($k){§S}
        S if (-not $k) { 1 } elseif ($k) { §S }
        S if (-not $k) { 1 }⏎else { §S }
        S if ($null -ne ($r = §P)) { $r }
        S foreach ($r in §P) { $r }
        S foreach ($r⏎in⏎§E) { $r }
        S foreach ($i in 1) { §S }
        S for ($r = §E; $true; ) { $r; break }
        S :top while ($true) { §S; break top }
        S do { §S } until ($true)
        S switch (§P) { default { $_ } }
        S switch -Exact (1) { 2 { 2 } 1 { §S } }
        S try { §S } finally { }
        S try { throw §E } catch { $_.TargetObject }
        S try { throw 1 } catch [Exception] { §S }
        S function f { §S }; f
        S function f($a = <v>) { $a }; f ⇒ %
        S function f { param([string] $a = <v>, $b) $a }; f ⇒ %
        S function f { [CmdletBinding()] param() process { §S } }; f
        S filter f { §S }; 1 | f
        S $b = { §S }; & $b
        S $p = @{ InputObject = §P }; Write-Output @p
        P §E
        P §E
        P §E | Write-Output
        P §E|Write-Output
        P §E |⏎ ForEach-Object { $_ }
        P §E⏎| Write-Output
        P §E 2> $null
        P §E, 1 | Select-Object -First 1
        P 1, §E | Select-Object -Last 1
        P '' + §E
        P '' +⏎ §E
        P §E -as [string]
        P §E -join ''
        P §E -replace '^\b\B'
        P -join §E
        P '{0}' -f §E
        P [string]§E
        P [string] §E
        P $k ? §E : 1
        P $null ?? §E
        P , §E
        P Show §A
        P Show §A
        P Show `⏎ §A
        P Show §A 2>&1
        P Show 2> $null §A
        P Show -Text §A
        P Show -Text:§A
        P & Show §A
        P & 'Show' §A
        P . Show §A
        P Show §A | Write-Output
        P /usr/bin/printf %s §A | Join-String -Separator "`n"
        P 1 | ForEach-Object { §S }
        P 1 | % {§S}
        P & { §S }
        P & { return §P }
        P Invoke-Command -ScriptBlock { $args[0] } -ArgumentList §A
        P <v>_a ⇒ %_a
        P <v>.txt | Write-Output ⇒ %.txt
        P <v>.ToString() ⇒ %
        P Show a > $null && Show <v> ⇒ %
        E <v> ⇒ %
        E <v> ⇒ %
        E <v> ⇒ %
        E '<v>' ⇒ %
        E "<v>" ⇒ %
        E "$k<v>$k" ⇒ K%K
        E 'it''s <v>' ⇒ it's %
        E @"⏎<v>.⏎"@ ⇒ %.
        E @'⏎<v>.⏎'@ ⇒ %.
        E (§P)
        E $(§S)
        E @(§S)[0]
        E "$(§P)"
        E ''.Insert(0, §E)
        E "".Insert(0,§E)
        E $k.Replace('K', §E)
        E ${k}?.Replace('K', §E)
        E $k.'Replace'('K', §E)
        E $k.$m('K', §E)
        E $k.Trim().Replace(⏎'K',⏎§E⏎)
        E [string]::Concat(§E)
        E [Text.StringBuilder]::new().Append(§E).ToString()
        E [Collections.Generic.List[string]]::new([string[]] @(§E))[0]
        E @{ a = §P }.a
        E @{a=1;b=§P}['b']
        E @{⏎a = Show 1⏎b = §P⏎}.b
        E @(@{ §E = 1 }.Keys)[0]
        E @{ a = Show 1; §E = 1 }.Keys.Where({ $_ -cne 'a' })[0]
        E ([pscustomobject]@{ a = §P }).a
        E @(1).ForEach({ §S })[0]
        E @(1).ForEach{ §S }[0]
        E { §S }.Invoke()[0]
        A <v> ⇒ %
        A <v> ⇒ %
        A a<v>b ⇒ a%b
        A <v>/c ⇒ %/c
        A <v>.txt ⇒ %.txt
        A $k<v> ⇒ K%
        A $k/<v> ⇒ K/%
        A k=<v> ⇒ k=%
        A '<v>' ⇒ %
        A "a <v>" ⇒ a %
        A (§P)
        A $(§S)
        A "$(§P)"
        A $k.Replace('K', §E)
        A 'K'.Replace('K', §E)
        A ('K').Replace('K', §E)
        A @{ a = §P }.a
        """;

    private const string Judge = """
        function Show($Text) { $Text }
        $k = 'K'
        $m = 'Replace'
        $results = foreach ($command in Get-Content -Raw cases.json | ConvertFrom-Json) {
            try { (& ([scriptblock]::Create($command))) -join "`n" } catch { "$_" }
        }
        ConvertTo-Json @($results)
        """;

    [Fact]
    public void A_value_in_any_nesting_of_constructs_is_text_or_is_refused() =>
        new Grammar(Dialects.Pwsh, Rules).Check(
            count: 1500,
            noise: "‘ ’ “ ” – @ @k $k . : -- 007 1kb 0x1 1.10 1e3 + '@ \"@ #> <# exit -Force .Length".Split(' '),
            Run
        );

    private static string[] Run(Home home, List<string> commands)
    {
        home.Write("cases.json", JsonSerializer.Serialize(commands));
        var output = home.Run(["pwsh", "-NoProfile", "-File", home.Write("judge.ps1", Judge)]).Succeeded();
        return JsonSerializer.Deserialize<string[]>(output)!;
    }
}
