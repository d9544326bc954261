using Snip.Core.Snippets;

namespace Snip.Benchmark;

/// <summary>From the key in a real shell to the first row, beside fzf's Ctrl-R and the release's key.</summary>
internal sealed class KeyPress(Workbench bench, List<Snippet> corpus, string released)
{
    private const int Lines = 10_000;
    private const int Runs = 31;
    private const string FindKeys = "\x18\x12";
    private const string FzfKey = "\x12";
    private const string Cancel = "\x03";
    private const string FzfScripts = "/usr/share/doc/fzf/examples/key-bindings";
    private const string FirstSnippet = "Zebra snippet";
    private const string LatestCommand = "zebra-latest";

    private static readonly TimeSpan Settled = TimeSpan.FromMilliseconds(100);

    public void Report()
    {
        Console.WriteLine(Speed.Header);
        foreach (var shell in (string[])["bash", "zsh", "fish"])
        {
            using var ours = Start(shell, bench.Snip);
            using var theirs = Start(shell, released);
            var name = $"The key in {shell}, {Lines:N0} lines of history";
            double Find(PseudoTerminal terminal) => Press(terminal, FindKeys, FirstSnippet);
            Speed.Medians(
                new Measure(name, "fzf's Ctrl-R"),
                0.35,
                Runs,
                _ => Find(ours),
                _ => Press(ours, FzfKey, LatestCommand)
            );
            Speed.Medians(new Measure(name, "The release"), 1, Runs, _ => Find(ours), _ => Find(theirs));
        }
    }

    private static double Press(PseudoTerminal terminal, string keys, string firstRow)
    {
        var time = terminal.TypeUntil(keys, firstRow);
        terminal.Type(Cancel);
        terminal.UntilQuiet(Settled);
        return time;
    }

    private PseudoTerminal Start(string shell, string snip)
    {
        var library = bench.Library([new Snippet("true") { Description = FirstSnippet }, .. corpus.Take(200)]);
        List<string> lines = [.. HistorySpeed.Generate(corpus, Lines), $"echo {LatestCommand}"];
        var (file, entries) = shell switch
        {
            "fish" => (".local/share/fish/fish_history", lines.Select(line => $"- cmd: {line}\n  when: 1700000000")),
            _ => ($".{shell}_history", lines),
        };
        library.Write(file, [.. entries]);
        var sizes = $"HISTFILE=~/{file} HISTSIZE={2 * Lines} HISTFILESIZE={2 * Lines} SAVEHIST={2 * Lines}";
        var settings =
            shell == "fish" ? $"source {FzfScripts}.fish; fzf_key_bindings" : $"{sizes}; source {FzfScripts}.{shell}";
        var terminal = library.StartShell(shell, snip, settings);

        // The history's cache is built at the first press.
        terminal.TypeUntil(LatestCommand + FindKeys, "history");
        terminal.UntilQuiet(10 * Settled);
        terminal.Type(Cancel);
        terminal.UntilQuiet(Settled);
        terminal.Type("\x15");
        terminal.UntilQuiet(Settled);
        return terminal;
    }
}
