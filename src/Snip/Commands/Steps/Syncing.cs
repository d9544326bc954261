using Snip.Commands.Frame;
using Snip.Core.Sync;
using Snip.Core.Sync.Recovery;
using Snip.Core.Sync.Remotes;
using Snip.Screens;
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
        var synchronizer = new Synchronizer(call.Places, backEnds.Open)
        {
            InBackground = inBackground,
            ConfirmDeletion = call.Screen.IsAvailable ? losses => ConfirmDeletion(call.Screen, losses) : null,
        };
        var report = synchronizer.Sync(connection, dryRun);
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

    private static bool ConfirmDeletion(ScreenAccess screen, IReadOnlyList<LossNotice> losses)
    {
        const int MostNamed = 8;
        var text = new Line("Since the last sync, this has gone from your library:", Style.Bold);
        foreach (var loss in losses.Take(MostNamed))
        {
            text.Add($"\n  {loss.Title}").Add($" ({loss.Collection})", Style.Dim);
        }

        if (losses.Count > MostNamed)
        {
            text.Add($"\n  and {losses.Count - MostNamed:N0} more", Style.Dim);
        }

        text.Add("\nA restored backup, or an editor with an older copy, would do that too.");
        var answer = screen.Stage.Run(new Question(text, "keep it", "delete it everywhere")).Answer;
        screen.Close();
        return answer != "keep it";
    }
}
