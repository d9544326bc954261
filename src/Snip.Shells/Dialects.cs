using Snip.Shells.Bash;
using Snip.Shells.Fish;
using Snip.Shells.Nu;
using Snip.Shells.Posix;
using Snip.Shells.Pwsh;
using Snip.Shells.Zsh;

namespace Snip.Shells;

/// <summary>The table of shells. A new one is a folder beside this file, a template in shell/ and a row here.</summary>
public static class Dialects
{
    public static InteractiveDialect Bash { get; } = new BashDialect();

    public static InteractiveDialect Zsh { get; } = new ZshDialect();

    public static InteractiveDialect Fish { get; } = new FishDialect();

    public static InteractiveDialect Pwsh { get; } = new PwshDialect();

    public static InteractiveDialect Nu { get; } = new NuDialect();

    /// <summary>Plain POSIX sh, which also stands for any shell that `run` starts and snip does not know.</summary>
    public static ShellDialect Sh { get; } = new ShDialect();

    /// <summary>The shells that `snip setup` and `--shell` take, in the order that help lists them.</summary>
    public static IReadOnlyList<InteractiveDialect> Interactive { get; } = [Bash, Zsh, Fish, Pwsh, Nu];

    /// <summary>What values are quoted for when nothing tells which shell called.</summary>
    public static InteractiveDialect Default => Bash;

    public static IReadOnlyList<ShellDialect> All => [.. Interactive, Sh];

    public static string[] Names => [.. Interactive.Select(shell => shell.Name)];

    /// <summary>The names for a sentence: "bash, zsh or fish".</summary>
    public static string NamesInWords => $"{string.Join(", ", Names[..^1])} or {Names[^1]}";

    /// <summary>A shell by its name or path, also a login shell's `-zsh` or a versioned `bash5`.</summary>
    public static InteractiveDialect? Recognize(string? program)
    {
        var name = Path.GetFileName(program)?.TrimStart('-').TrimEnd("0123456789.-".ToCharArray());
        return Interactive.FirstOrDefault(shell => shell.Name == name);
    }
}
