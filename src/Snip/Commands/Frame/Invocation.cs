using System.CommandLine;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;
using Snip.Terminal;

namespace Snip.Commands.Frame;

/// <summary>One call of snip: its arguments, its streams and its settings. What a command does not ask for is never read.</summary>
internal sealed class Invocation : IDisposable
{
    private readonly ParseResult parsed;
    private readonly List<string> warnings = [];
    private Config? config;

    public Invocation(ParseResult parsed, Argument<string[]> words, Streams streams)
    {
        (this.parsed, Streams) = (parsed, streams);
        Words = parsed.GetValue(words)!;
        Places = Places.FromEnvironment(Text(Shared.Config));
        Screen = new ScreenAccess(() => (config ?? new Config()).Height);
        if (Text(Shared.HandBack) is not null)
        {
            // The shell reads until this is closed, so no child may hold it open.
            new Descriptor(3).HideFromChildren();
        }
    }

    public IReadOnlyList<string> Words { get; }

    public Streams Streams { get; }

    public Output Output => Streams.Output;

    public Places Places { get; }

    public ScreenAccess Screen { get; }

    public Config Config => config ??= ReadConfig();

    public LibraryLayout Layout => new(Places, Config.Include);

    /// <summary>The shell named by `--shell`, else the one that called, else the login shell.</summary>
    public ShellKind Shell =>
        (Text(Shared.Shell) ?? Text(Shared.HandBack)) is { } named ? ParseShell(named) : CallingShell ?? ShellKind.Bash;

    public static ShellKind? CallingShell =>
        Shells.Recognize(ChildProcess.ParentName()) ?? Shells.Recognize(Places.Variable("SHELL"));

    /// <summary>How to start snip again with the same config.</summary>
    public IReadOnlyList<string> Self =>
        [Environment.ProcessPath!, .. Text(Shared.Config) is null ? [] : (string[])["--config", Places.ConfigFile]];

    public static ShellKind ParseShell(string name) =>
        Shells.Recognize(name) ?? throw new UsageException($"unknown shell '{name}'; use bash, zsh or fish");

    public bool Has(Flag flag) => parsed.GetResult(flag) is { Implicit: false };

    public IReadOnlyList<string> Texts(ValueOption option) =>
        parsed.GetResult(option) is { Implicit: false } ? parsed.GetValue(option)! : [];

    public string? Text(ValueOption option) =>
        Texts(option) switch
        {
            [] => null,
            [var only] => only,
            _ => throw new UsageException($"{option.Name} is given twice"),
        };

    /// <summary>A program as a setting names it, where `~` is the home folder.</summary>
    public string ExpandProgram(string word) =>
        word.StartsWith("~/", StringComparison.Ordinal) ? Places.Expand(word) : word;

    /// <summary>Kept for the picker to show; what no screen has shown is written out at the end.</summary>
    public void Warn(params IEnumerable<string> messages) => warnings.AddRange([.. messages.Except(warnings)]);

    public List<string> TakeWarnings()
    {
        List<string> taken = [.. warnings];
        warnings.Clear();
        return taken;
    }

    /// <summary>Gives the terminal back and writes the warnings. Call it before printing, or starting a program.</summary>
    public void LeaveScreen()
    {
        Screen.Close();
        TakeWarnings().ForEach(Streams.Warn);
    }

    public void Dispose() => LeaveScreen();

    private Config ReadConfig()
    {
        if (Text(Shared.Config) is not null && !Path.Exists(Places.ConfigFile))
        {
            throw new SnipException(
                $"the config file {Places.ConfigFile} does not exist; `snip config` with the same --config creates it"
            );
        }

        var read = ConfigReader.Read(Places);
        Warn(read.Warnings);
        return read;
    }
}
