using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Screens;
using Snip.Sync;
using Snip.Sync.Recovery;
using Snip.Sync.Remotes;
using Snip.Terminal;

namespace Snip.Steps.Syncing;

/// <summary>Syncs a connection, asks what has to be asked, and tells what came and went.</summary>
internal sealed class SyncRunner(AppPaths paths, Config config, UserInterface ui)
{
    private const int MostLossesNamed = 8;

    private readonly DateTime started = DateTime.UtcNow;

    public bool DryRun { get; init; }

    public bool InBackground { get; init; }

    public SyncReport Sync(Connection connection)
    {
        var mayAsk = ui.Screen.IsAvailable;
        var backEnds = new BackEnds(paths, config, mayAsk, reason => ui.Streams.Say(reason + "…"));
        var synchronizer = new Synchronizer(paths, backEnds.Open)
        {
            InBackground = InBackground,
            Started = started,
            ConfirmDeletion = mayAsk ? ConfirmDeletion : null,
        };
        var report = synchronizer.Sync(connection, DryRun);
        Print(report);
        return report;
    }

    private void Print(SyncReport report)
    {
        var title = new Line(report.Connection.Title, Style.Bold);
        if (report.MovedAnything)
        {
            ui.Output.WriteLine(title);
            foreach (var line in report.Lines(DryRun))
            {
                ui.Output.WriteLine(new Line(line));
            }
        }
        else if (report.Failures.Count == 0)
        {
            ui.Output.WriteLine(title.Add(": up to date"));
        }

        report.Remarks.ForEach(ui.Streams.Warn);
        report.Failures.ForEach(ui.Streams.Warn);
    }

    private bool ConfirmDeletion(IReadOnlyList<LossNotice> losses)
    {
        const string Delete = "delete it everywhere";
        var text = new Line("Since the last sync, this has gone from your library:", Style.Bold);
        foreach (var loss in losses.Take(MostLossesNamed))
        {
            text.Add($"\n  {loss.Title}").Add($" ({loss.Collection})", Style.Dim);
        }

        if (losses.Count > MostLossesNamed)
        {
            text.Add($"\n  and {losses.Count - MostLossesNamed:N0} more", Style.Dim);
        }

        text.Add("\nA restored backup, or an editor with an older copy, would do that too.");
        var answer = ui.Screen.Run(new Question(text, "keep it", Delete)).Answer;
        ui.Screen.Close();
        return answer == Delete;
    }
}
