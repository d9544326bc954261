using Snip.Commands.Frame;
using Snip.Core.Sync;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class LogCommand : SnipCommand
{
    public override string Details =>
        "It lists this machine's last 200 syncs that moved something or failed, newest first.";

    public override IReadOnlyList<(string, string)> Examples => [("snip log | head", "The latest ones")];

    public override int Run(Invocation call)
    {
        var entries = new SyncLog(call.Places).Read().ToList();
        foreach (var entry in entries)
        {
            call.Output.WriteLine(
                new Line($"{entry.Time?.ToLocalTime():yyyy-MM-dd HH:mm}  ", Style.Dim).Add(entry.Remote, Style.Bold)
            );
            entry.Lines.ToList().ForEach(line => call.Output.WriteLine(new Line(line)));
        }

        if (entries.Count == 0)
        {
            call.Streams.Say("No sync has moved anything yet. `snip repo` connects a remote.");
        }

        return 0;
    }
}
