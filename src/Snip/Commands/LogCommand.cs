using System.CommandLine;
using Snip.Sync;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class LogCommand : SnipCommand
{
    public override string Details =>
        "It lists this machine's last 200 syncs that moved something or failed, newest first.";

    public override IReadOnlyList<Example> Examples => [new("snip log | head", "The latest ones")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var entries = new SyncLog(workspace.Paths).Read().ToList();
        foreach (var entry in entries)
        {
            var time = new Line($"{entry.Time?.ToLocalTime():yyyy-MM-dd HH:mm}  ", Style.Dim);
            ui.Output.WriteLine(time.Add(entry.Remote, Style.Bold));
            ui.Output.WriteLines(entry.Lines.Select(line => new Line(line)));
        }

        if (entries.Count == 0)
        {
            ui.Say("No sync has moved anything yet. `snip repo` connects a remote.");
        }

        return 0;
    }
}
