using System.CommandLine;
using System.Reflection;

namespace Snip.Commands;

internal sealed class VersionCommand : SnipCommand
{
    /// <summary>From Directory.Build.props, as the packages' version is.</summary>
    public static string Version =>
        typeof(VersionCommand)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        ui.Output.WriteLine($"snip {Version}");
        return 0;
    }
}
