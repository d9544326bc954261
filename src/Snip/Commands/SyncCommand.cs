using System.CommandLine;
using Snip.Core.State;
using Snip.Steps.Syncing;

namespace Snip.Commands;

internal sealed class SyncCommand : SnipCommand
{
    private readonly Flag background = new("--background", null, "") { Hidden = true };

    public override IReadOnlyList<Option> Options => [CommonOptions.DryRun, background];

    public override string Details =>
        "Additions from both sides survive, a deletion travels, an edit beats a deletion, "
        + "and where both sides changed the same field both versions are kept. "
        + "With `auto-sync: true` in the config, this happens by itself.";

    public override IReadOnlyList<Example> Examples => [new("snip sync --dry-run", "See what would come and go")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var connections = new Connections(workspace.Paths);
        if (parsed.GetValue(background))
        {
            RunInBackground(connections, workspace, ui);
            return 0;
        }

        workspace.TellNotices();
        ui.LeaveScreen();
        using var held = connections.Lock();
        var known = connections.Read();
        if (known.Count == 0)
        {
            throw new SnipException("there is no remote to sync with; connect one with `snip repo`");
        }

        var runner = new SyncRunner(workspace.Paths, workspace.Config, ui)
        {
            DryRun = parsed.GetValue(CommonOptions.DryRun),
        };
        var reports = known.ConvertAll(runner.Sync);
        return reports.Exists(report => report.Failures.Count > 0) ? 1 : 0;
    }

    // Nobody sees this one, so what it has to say is kept for the next use of snip.
    private static void RunInBackground(Connections connections, Workspace workspace, UserInterface ui)
    {
        if (AutoSync.TryQueue(workspace.Paths) is not { } placeInQueue)
        {
            return;
        }

        using var held = connections.Lock();
        placeInQueue.Dispose();
        List<string> notices;
        try
        {
            // This reads the config, whose faults must become notices too.
            var runner = new SyncRunner(workspace.Paths, workspace.Config, ui) { InBackground = true };
            notices = [.. connections.Read().SelectMany(connection => runner.Sync(connection).Notices())];
        }
        catch (Exception failure) when (failure is SnipException or IOException or UnauthorizedAccessException)
        {
            notices = [$"auto-sync failed: {failure.Message}"];
        }

        new Notices(workspace.Paths).Post(notices);
    }
}
