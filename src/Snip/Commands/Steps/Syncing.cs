using Snip.Commands.Frame;
using Snip.Core.Sync;
using Snip.Core.Sync.Remotes;
using Snip.Terminal;

namespace Snip.Commands.Steps;

internal static class Syncing
{
    /// <summary>Syncs one connection, and tells what came and went.</summary>
    public static SyncReport Synchronize(
        this Invocation call,
        Connection connection,
        bool dryRun,
        bool inBackground = false
    )
    {
        var backEnds = new BackEnds(call.Places, call.Config, mayAsk: call.Screen.IsAvailable, reason =>
            call.Streams.Say(reason + "…")
        );
        var report = new Synchronizer(call.Places, backEnds.Open, inBackground).Sync(connection, dryRun);
        if (report.MovedAnything || report.Failures.Count == 0)
        {
            call.Output.WriteLine(
                new Line(report.Connection.Title, Style.Bold).Add(report.MovedAnything ? "" : ": up to date")
            );
            report.Lines(dryRun).ToList().ForEach(line => call.Output.WriteLine(new Line(line)));
        }

        report.Remarks.Concat(report.Failures).ToList().ForEach(call.Streams.Warn);
        return report;
    }
}
