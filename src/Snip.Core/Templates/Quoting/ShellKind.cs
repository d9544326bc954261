namespace Snip.Core.Templates.Quoting;

public enum ShellKind
{
    Bash,
    Zsh,
    Fish,

    /// <summary>Any other shell that `run` starts. It has no `$'…'`.</summary>
    Posix,
}

public static class Shells
{
    public static IReadOnlyList<string> Names { get; } = ["bash", "zsh", "fish"];

    /// <summary>The kind of a shell by its name or path, also a login shell's `-zsh` or a versioned `bash5`.</summary>
    public static ShellKind? Recognize(string? program) =>
        Path.GetFileName(program)?.TrimStart('-').TrimEnd("0123456789.-".ToCharArray()) switch
        {
            "bash" => ShellKind.Bash,
            "zsh" => ShellKind.Zsh,
            "fish" => ShellKind.Fish,
            _ => null,
        };

    public static string Name(this ShellKind shell) => shell == ShellKind.Posix ? "sh" : Names[(int)shell];
}
