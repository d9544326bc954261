using Snip.Core.Settings;
using Snip.Platform;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Steps.Recalling;

/// <summary>Runs a filled command: in the shell that called snip where that can be done, else in a new one.</summary>
internal sealed class ShellRunner
{
    // Null if the command runs in a new shell.
    private readonly IHandBack? handBack;
    private readonly List<string> program;

    /// <param name="named">The shell that `--shell` asks for.</param>
    /// <param name="caller">The shell whose `snip` function is waiting to be handed the command.</param>
    public ShellRunner(AppPaths paths, Config config, InteractiveDialect? named, InteractiveDialect? caller)
    {
        if (named is null || named == caller)
        {
            handBack = caller?.HandBack;
        }

        program = (named ?? caller) is { } shell ? [shell.Name] : DefaultProgram(paths, config);
        Shell = Dialects.Recognize(program[0]) ?? Dialects.Sh;
    }

    /// <summary>The shell that the values must be quoted for.</summary>
    public ShellDialect Shell { get; }

    /// <summary>Returns only if the command was handed back. Otherwise the new shell takes snip's place.</summary>
    public void Run(string command, bool mayEnterHistory)
    {
        if (handBack is null || !handBack.Takes(mayEnterHistory))
        {
            throw ChildProcess.Become([.. program, .. Shell.RunArguments(command)]);
        }

        handBack.Send(command, mayEnterHistory);
    }

    private static List<string> DefaultProgram(AppPaths paths, Config config)
    {
        if (config.Shell is { } configured)
        {
            var words = ShellLine.Values(configured);
            return [paths.ExpandProgram(words[0]), .. words.Skip(1).Where(word => word != "-c")];
        }

        // Values can be quoted only for a shell whose rules are known, so any other login shell gives way.
        if (AppPaths.Variable("SHELL") is { } login && Dialects.Recognize(login) is not null)
        {
            return [paths.ExpandProgram(login)];
        }

        return [ChildProcess.Find(Dialects.Default.Name) ?? "/bin/sh"];
    }
}
