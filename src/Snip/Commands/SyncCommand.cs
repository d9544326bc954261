using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.State;
using Snip.Core.Sync;

namespace Snip.Commands;

internal sealed class SyncCommand : SnipCommand
{
    private readonly Flag background = new("--background", null, "") { Hidden = true };

    public override string Details =>
        "Additions from both sides survive, a deletion travels, an edit beats a deletion, and where both sides changed the same "
        + "field both versions are kept. "
        + "With `auto-sync: true` in the config, this happens by itself.";

    public override IReadOnlyList<Option> Options => [Shared.DryRun, background];

    public override IReadOnlyList<(string, string)> Examples => [("snip sync --dry-run", "See what would come and go")];

    public override int Run(Invocation call)
    {
        var connections = new Connections(call.Places);
        if (call.Has(background))
        {
            return RunInBackground(call, connections);
        }

        call.TellNotices();
        call.LeaveScreen();
        using var held = connections.Lock();
        var reports = connections
            .Read()
            .ConvertAll(connection => call.Synchronize(connection, call.Has(Shared.DryRun)));
        return reports.Count == 0
                ? throw new SnipException("there is no remote to sync with; connect one with `snip repo`")
            : reports.Exists(report => report.Failures.Count > 0) ? 1
            : 0;
    }

    private static int RunInBackground(Invocation call, Connections connections)
    {
        var queued = AutoSync.TryQueue(call.Places);
        if (queued is null)
        {
            return 0;
        }

        using var held = connections.Lock();
        queued.Dispose();
        List<string> news;
        try
        {
            news =
            [
                .. connections
                    .Read()
                    .Select(connection => call.Synchronize(connection, dryRun: false, inBackground: true))
                    .SelectMany(report => report.Notices()),
            ];
        }
        catch (Exception failure) when (failure is SnipException or IOException or UnauthorizedAccessException)
        {
            news = [$"auto-sync failed: {failure.Message}"];
        }

        new Notices(call.Places).Post(news);
        return 0;
    }
}
