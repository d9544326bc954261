using System.CommandLine;
using Snip.History;

namespace Snip.Commands;

/// <summary>What the picker starts in the background to build the cache of a large history.</summary>
internal sealed class IndexHistoryCommand : SnipCommand
{
    public const string Name = "index-history";

    private readonly Argument<string[]> files = Arguments.Many("FILE...");

    public override Argument Argument => files;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var sources = parsed.GetRequiredValue(files).Select(path => new HistorySource(path));
        new HistoryCache(workspace.Paths, [.. sources], workspace.History.Hidden).Refresh();
        return 0;
    }
}
