using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;

namespace Snip.Benchmark;

/// <summary>A home folder with one collection, and the same snippets as ready-made lines for fzf.</summary>
internal sealed record Library(string Home, int Count)
{
    public string Lines => Path.Combine(Home, "lines");

    public string[] Variables => [$"HOME={Home}", "TERM=xterm-256color", "LANG=C.UTF-8", "PATH=/usr/bin:/bin"];

    public void Write(string file, params string[] lines)
    {
        var path = Path.Combine(Home, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllLines(path, lines);
    }

    /// <summary>Starts bash, zsh or fish with snip's keys, and waits for its prompt.</summary>
    /// <param name="settings">The shell's code to run before snip's.</param>
    public PseudoTerminal StartShell(string shell, string snip, string settings)
    {
        const string Prompt = "ready>";
        Write($".{shell}rc", $"cd; PS1='{Prompt} '", settings, $"eval \"$('{snip}' setup {shell})\"");
        Write(
            ".config/fish/config.fish",
            $"cd; set fish_autosuggestion_enabled 0; function fish_prompt; printf '{Prompt} '; end",
            settings,
            $"'{snip}' setup fish | source"
        );

        // Otherwise fish starts reading all man pages in the background.
        Write(".local/share/fish/generated_completions/none");
        var program = ChildProcess.Find(shell) ?? throw new InvalidOperationException($"{shell} is not installed");
        var terminal = new PseudoTerminal([program], Variables, input: null);
        terminal.Until(Prompt);
        return terminal;
    }
}

internal sealed class Workbench(string snip) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("snip-bench-");

    public string Snip => snip;

    public string Fzf { get; } =
        ChildProcess.Find("fzf") ?? throw new InvalidOperationException("fzf is not installed");

    public Library Library(List<Snippet> snippets)
    {
        var library = new Library(scratch.CreateSubdirectory(Path.GetRandomFileName()).FullName, snippets.Count);
        var folder = Directory.CreateDirectory(Path.Combine(library.Home, ".local/share/snip")).FullName;
        File.WriteAllLines(
            Path.Combine(folder, "corpus.yaml"),
            snippets.Select(snippet => new YamlWriter().Item(SnippetYaml.ToNode(snippet), 0))
        );
        File.WriteAllLines(library.Lines, snippets.Select(snippet => $"{snippet.Description}\t{snippet.Command}"));
        return library;
    }

    /// <summary>Runs a program to its end, with no terminal and the library's lines as its input.</summary>
    public string Output(string[] command, Library? library = null)
    {
        var input = Descriptor.Open(library?.Lines ?? "/dev/null");
        var nothing = Descriptor.Open("/dev/null", writable: true);
        var pipe = Descriptor.Pipe();
        var variables = new Dictionary<string, string?> { ["HOME"] = library?.Home ?? scratch.FullName };
        Array.ForEach(
            ["SNIP_DIR", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME", "FZF_DEFAULT_OPTS"],
            name => variables[name] = null
        );
        var child = ChildProcess.Start(command, [input, pipe.Writer, nothing], detached: true, variables);
        pipe.Writer.Close();
        var printed = pipe.Reader.ReadUpTo(int.MaxValue);
        Array.ForEach([input!.Value, nothing!.Value, pipe.Reader], descriptor => descriptor.Close());
        return child.Wait() <= 1
            ? System.Text.Encoding.UTF8.GetString(printed)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed");
    }

    public void Dispose() => scratch.Delete(recursive: true);
}
