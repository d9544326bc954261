using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Parsing;

internal static class CallingShell
{
    /// <summary>The shell that started snip, else the login shell; null if neither is one that snip knows.</summary>
    public static ShellKind? Detect() =>
        Shells.Recognize(ChildProcess.ParentName()) ?? Shells.Recognize(AppPaths.Variable("SHELL"));

    public static ShellKind Parse(string name) =>
        Shells.Recognize(name) ?? throw new UsageException($"unknown shell '{name}'; use bash, zsh or fish");
}
