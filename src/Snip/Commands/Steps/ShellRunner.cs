using System.Text;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Steps;

/// <summary>Runs a filled command: in the shell that called snip where that can be done, else in a new one.</summary>
internal sealed class ShellRunner
{
    // Linux takes at most 128 KiB in one argument, and a character is up to three bytes.
    private const int LongestArgument = 40_000;

    private readonly bool handsBack;
    private readonly List<string> program;

    /// <param name="named">The shell that `--shell` asks for.</param>
    /// <param name="caller">The shell whose `snip` function is waiting to be handed the command.</param>
    public ShellRunner(Workspace workspace, ShellKind? named, ShellKind? caller)
    {
        handsBack = caller is not null && (named is null || named == caller);
        program = (named ?? caller) is { } shell ? [shell.Name()] : DefaultProgram(workspace);
        Shell = Shells.Recognize(program[0]) ?? ShellKind.Posix;
    }

    /// <summary>The shell that the values must be quoted for.</summary>
    public ShellKind Shell { get; }

    /// <summary>Returns only if the command was handed back. Otherwise the new shell takes snip's place.</summary>
    public void Run(string command, bool mayEnterHistory)
    {
        if (!handsBack)
        {
            throw ChildProcess.Become([.. program, "-c", .. Script(command, Shell)]);
        }

        var mark = mayEnterHistory ? '+' : '-';
        CommonOptions.HandBackChannel.Write(Encoding.UTF8.GetBytes($"{mark}{command}."));
    }

    private static List<string> DefaultProgram(Workspace workspace)
    {
        if (workspace.Config.Shell is { } configured)
        {
            var words = CommandLines.Split(configured);
            return [workspace.ExpandProgram(words[0]), .. words.Skip(1).Where(word => word != "-c")];
        }

        // Values can be quoted only for a shell whose rules are known, so any other login shell gives way to bash.
        if (AppPaths.Variable("SHELL") is { } login && Shells.Recognize(login) is not null)
        {
            return [workspace.ExpandProgram(login)];
        }

        return [ChildProcess.Find("bash") ?? "/bin/sh"];
    }

    private static IEnumerable<string> Script(string command, ShellKind shell)
    {
        if (command.Length <= LongestArgument)
        {
            return [command is ['-' or '+', ..] ? " " + command : command];
        }

        var parts = command
            .EnumerateRunes()
            .Chunk(LongestArgument * 3 / 4)
            .Select(runes => string.Concat(runes))
            .ToList();
        var numbers = Enumerable.Range(1, parts.Count);
        if (shell == ShellKind.Fish)
        {
            return [$"eval \"{string.Concat(numbers.Select(number => $"$argv[{number}]"))}\"", "--", .. parts];
        }

        return
        [
            $"eval \"set --; {string.Concat(numbers.Select(number => $"${{{number}}}"))}\"",
            shell.Name(),
            .. parts,
        ];
    }
}
