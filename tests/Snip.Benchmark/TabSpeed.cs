using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>Tab in the form beside the same Tab at the shell's own prompt, with the system's completions.</summary>
internal sealed class TabSpeed(Workbench bench)
{
    private const int Runs = 9;
    private const double Factor = 1.5;
    private const double Frame = 17;

    // A branch, a host and a make target all have this name, and nothing else starts like it.
    private const string Candidate = "zebra-only";
    private const string Typed = "zeb";
    private const string Completed = "only";

    private const string FindKeys = "\x18\x12";
    private const string ClearLine = "\x15";
    private const string Cancel = "\x03";

    private static readonly TimeSpan Settled = TimeSpan.FromMilliseconds(150);
    private static readonly string[] Commands = ["git switch", "ssh", "make"];

    public void Report()
    {
        var library = Prepare();
        Console.WriteLine("| Shell | Command | First Tab: form | Shell | Later Tabs: form | Shell |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|");
        foreach (var shell in (string[])["bash", "zsh", "fish"])
        {
            foreach (var command in Commands)
            {
                var runs = Enumerable.Range(0, Runs).Select(_ => Measure(shell, command, library)).ToList();
                var first = Cells(runs.ConvertAll(run => run.First));
                var later = Cells(runs.ConvertAll(run => run.Later));
                Console.WriteLine($"| {shell} | `{command}` | {first} | {later} |");
            }
        }
    }

    private static string Cells(List<Times> runs)
    {
        var form = Speed.Percentile(runs.Select(run => run.Form), 0.5);
        var shell = Speed.Percentile(runs.Select(run => run.Shell), 0.5);
        var miss = form > (Factor * shell) + Frame ? ", missed" : "";
        return $"{form:F0} ms{miss} | {shell:F0} ms";
    }

    // The form goes first, since the shell's own Tab loads the completion for both.
    private (Times First, Times Later) Measure(string shell, string command, Library library)
    {
        var completions = shell switch
        {
            "bash" => ". /usr/share/bash-completion/bash_completion",
            "zsh" => "autoload compinit; compinit -u",
            _ => "",
        };
        using var terminal = library.StartShell(shell, bench.Snip, completions);
        var first = new Times(InForm(terminal, command), AtPrompt(terminal, command));
        var later = new Times(InForm(terminal, command), AtPrompt(terminal, command));
        return (first, later);
    }

    private static double InForm(PseudoTerminal terminal, string command)
    {
        terminal.TypeUntil(command + FindKeys, "cancel");
        terminal.TypeUntil("\r", "complete");
        var time = TimeTab(terminal, Typed);
        Settle(terminal, Cancel);
        Settle(terminal, ClearLine);
        return time;
    }

    private static double AtPrompt(PseudoTerminal terminal, string command)
    {
        var time = TimeTab(terminal, $"{command} {Typed}");
        Settle(terminal, ClearLine);
        return time;
    }

    private static double TimeTab(PseudoTerminal terminal, string typed)
    {
        Settle(terminal, typed);
        return terminal.TypeUntil("\t", Completed);
    }

    private static void Settle(PseudoTerminal terminal, string keys)
    {
        terminal.Type(keys);
        terminal.UntilQuiet(Settled);
    }

    private Library Prepare()
    {
        var library = bench.Library([.. Commands.Select(command => new Snippet($"{command} <value>"))]);
        library.Write(".ssh/config", $"Host {Candidate}");
        library.Write("Makefile", $"{Candidate}:", "\ttrue");
        var commit = "git -c user.name=n -c user.email=e commit -q --allow-empty -m first";
        bench.Output(["/bin/sh", "-c", $"cd && git init -q && {commit} && git branch {Candidate}"], library);
        return library;
    }

    private sealed record Times(double Form, double Shell);
}
