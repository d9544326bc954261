using Snip.Core.Snippets;
using Snip.Platform;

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

    private const string Prompt = "ready>";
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
    private static (Times First, Times Later) Measure(string shell, string command, Library library)
    {
        var program = ChildProcess.Find(shell) ?? throw new InvalidOperationException($"{shell} is not installed");
        using var terminal = new PseudoTerminal([program], library.Variables, input: null);
        terminal.Until(Prompt);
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
        void Write(string file, params string[] lines)
        {
            var path = Path.Combine(library.Home, file);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllLines(path, lines);
        }

        Write(".ssh/config", $"Host {Candidate}");
        Write("Makefile", $"{Candidate}:", "\ttrue");
        Write(
            ".bashrc",
            $"cd; PS1='{Prompt} '; . /usr/share/bash-completion/bash_completion",
            $"eval \"$('{bench.Snip}' setup bash)\""
        );
        Write(
            ".zshrc",
            $"cd; PS1='{Prompt} '; autoload compinit; compinit -u",
            $"eval \"$('{bench.Snip}' setup zsh)\""
        );
        Write(
            ".config/fish/config.fish",
            $"cd; set fish_autosuggestion_enabled 0; function fish_prompt; printf '{Prompt} '; end",
            $"'{bench.Snip}' setup fish | source"
        );

        // Otherwise fish starts reading all man pages in the background.
        Write(".local/share/fish/generated_completions/none");
        var commit = "git -c user.name=n -c user.email=e commit -q --allow-empty -m first";
        bench.Output(["/bin/sh", "-c", $"cd && git init -q && {commit} && git branch {Candidate}"], library);
        return library;
    }

    private sealed record Times(double Form, double Shell);
}
