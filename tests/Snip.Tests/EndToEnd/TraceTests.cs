using System.Text.RegularExpressions;
using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The keys leave the shell as it was: all that it can tell of itself is the same with and without.</summary>
public sealed partial class TraceTests : IDisposable
{
    private const string End = "END OF STATE";

    private static readonly Dictionary<string, Probe> Probes = new()
    {
        ["bash"] = new(
            Definition: $$"""
            report() {
              echo "$@"; set -o; shopt; declare -p; declare -F; trap; jobs -l; echo /proc/$$/fd/*; fc -ln -1 -1
              stty -g; echo {{End}}
            }
            """,
            StartJob: "sleep 600 &",
            Command: "true mark; (exit 3) | (exit 4)",
            Report: """report "$?" "$!" "$_" "${PIPESTATUS[*]}" > state"""
        ),
        ["zsh"] = new(
            Definition: $$"""
            autoload -U compinit; compinit -u
            report() {
              echo "$@"; setopt; typeset -p; print -l ${(ko)functions}; trap; jobs -l; echo /proc/$$/fd/*; fc -ln -1
              stty -g; echo {{End}}
            }
            """,
            StartJob: "sleep 600 &",
            Command: "true mark; (exit 3) | (exit 4)",
            Report: """report $? $! "$_" "$pipestatus" > state"""
        ),
        ["fish"] = new(
            Definition: $"""
            function report
              echo $argv; set --long; status features; jobs --pid; echo /proc/$fish_pid/fd/*; echo $history[1]
              stty -g; echo {End}
            end
            """,
            StartJob: "sleep 600 &",
            Command: "sh -c 'exit 3' | sh -c 'exit 4'",
            Report: "report $status $last_pid $pipestatus > state"
        ),
        ["pwsh"] = new(
            Definition: $$"""
            function report {
              "$args"; $Error.Count; (Get-Job).Id; (Get-History)[-1].CommandLine
              Get-Variable -Scope Global | ForEach-Object { "$($_.Name)=$($_.Value)" }
              Get-ChildItem env: | ForEach-Object { "$($_.Name)=$($_.Value)" }
              Get-PSReadLineOption | Out-String; "$function:prompt"
              @((Get-ChildItem /proc/$PID/fd).LinkTarget -like 'pipe:*').Count; '{{End}}'
            }
            """,
            StartJob: "$null = Start-ThreadJob { Start-Sleep 600 }",
            Command: "sh -c 'exit 4' mark",
            Report: "report $? $LASTEXITCODE $^ $$ > state"
        ),
        ["nu"] = new(
            Definition: $$"""
            def report [] {
              let variables = $env | reject config | transpose name value | sort-by name
                | each { $"($in.name)=($in.value | to nuon --serialize)" }
              let descriptors = ls $"/proc/($nu.pid)/fd" | length
              [...$variables ($env.config | to nuon --serialize) (job list | length) $descriptors
                (history | last 2 | first | get command) (^stty -g) "{{End}}"] | to text
            }
            """,
            StartJob: "job spawn { sleep 10min }",
            Command: "sh -c 'exit 4'",
            Report: "report o> state"
        ),
    };

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Tmux.Shells), MemberType = typeof(Tmux))]
    public void The_shell_is_the_same_after_each_key_and_after_find(string shell)
    {
        var probe = Probes[shell];
        home.Write("apricot", "");
        home.Add(new Snippet("cat <file>") { Description = "Show" });
        using var terminal = new Tmux(home, shell, $"{probe.Definition}\n{Tmux.Setup(shell)}");
        terminal.Enter(probe.StartJob).SeePrompt("");

        // A shell loads some of its parts when they are first used.
        After(probe.Command, () => terminal.Type("x").SeePrompt("x").Press("C-u"));
        var untouched = After(probe.Command, () => { });

        Same(untouched, After(probe.Command, () => terminal.Find().Press("Escape")));
        Same(untouched, After(probe.Command, () => terminal.Save().Press("Escape")));
        Same(untouched, After(probe.Command, () => Fill(terminal.Find()).SeePrompt("cat apricot").Press("C-u")));
        Same(untouched, After(probe.Command, () => terminal.Save().Enter("Previous").See("Saved to")));

        // It is a command, so it may do what any other does.
        var afterAnother = After("env true find", () => { }).Replace("env true find", "snip find");
        afterAnother = afterAnother.Replace("env find", "snip find").Replace("^=env", "^=snip");
        terminal.Enter("snip find").See(Tmux.Footer);
        Fill(terminal).SeeNo(Tmux.Footer);
        Same(afterAnother, Report());

        string After(string command, Action keys)
        {
            terminal.Enter(command).SeePrompt("");
            keys();
            return Report();
        }

        string Report()
        {
            File.Delete(home.At("state"));
            terminal.SeePrompt("").Enter(probe.Report);
            terminal.Until(() => home.Read("state").Contains($"\n{End}"), "never reported").SeePrompt("");
            return home.Read("state");
        }
    }

    private static Tmux Fill(Tmux terminal) =>
        terminal.Enter("show").See("> file").Type("apr").Press("Tab").See("cat apricot").Press("Enter");

    private static void Same(string expected, string actual)
    {
        var before = expected.Split('\n').Where(line => !ChangesByItself().IsMatch(line)).ToList();
        var after = actual.Split('\n').Where(line => !ChangesByItself().IsMatch(line)).ToList();
        var changes = $"- {string.Join("\n- ", before.Except(after))}\n+ {string.Join("\n+ ", after.Except(before))}";
        Assert.True(before.SequenceEqual(after), changes);
    }

    // Clocks, counters, the whole history and what the test has cut, as in `declare -i RANDOM="7"`.
    [GeneratedRegex(
        @"^((declare|typeset)( -\w+)* )?"
            + @"(S?RANDOM|SECONDS|EPOCH\w+|HISTCMD|(BASH_)?LINENO|TTYIDLE"
            + @"|CMD_DURATION(_MS)?|status_generation|fish_killring|history)\b"
    )]
    private static partial Regex ChangesByItself();

    /// <param name="Command">A command that leaves a status and a last argument.</param>
    /// <param name="Report">Writes the shell's state to the file `state`.</param>
    private sealed record Probe(string Definition, string StartJob, string Command, string Report);
}
