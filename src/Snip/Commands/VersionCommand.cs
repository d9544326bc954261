using System.Reflection;
using Snip.Commands.Frame;

namespace Snip.Commands;

internal sealed class VersionCommand : SnipCommand
{
    /// <summary>From Directory.Build.props, as the packages' version is.</summary>
    public static string Version =>
        typeof(VersionCommand)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion;

    public override int Run(Invocation call)
    {
        call.Output.WriteLine($"snip {Version}");
        return 0;
    }
}
