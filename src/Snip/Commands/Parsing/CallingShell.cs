using Snip.Core.Settings;
using Snip.Platform;
using Snip.Shells;

namespace Snip.Commands.Parsing;

internal static class CallingShell
{
    /// <summary>The shell that started snip, else the login shell; null if neither is one that snip knows.</summary>
    public static InteractiveDialect? Detect() =>
        Dialects.Recognize(ChildProcess.ParentName()) ?? Dialects.Recognize(AppPaths.Variable("SHELL"));

    public static InteractiveDialect Parse(string name) =>
        Dialects.Recognize(name) ?? throw new UsageException($"unknown shell '{name}'; use {Dialects.NamesInWords}");
}
