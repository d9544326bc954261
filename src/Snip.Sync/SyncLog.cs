using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform.Text;

namespace Snip.Sync;

public sealed record SyncLogEntry(DateTimeOffset? Time, string Remote, IReadOnlyList<string> Lines);

/// <summary>This machine's syncs that moved something or failed, newest first.</summary>
public sealed class SyncLog(AppPaths paths)
{
    private const int MostKept = 200;

    private readonly StateFile file = new LibraryState(paths).File("log", durable: false);

    public IEnumerable<SyncLogEntry> Read() =>
        file.Read()
            .Where(record => record.Length >= 2)
            .Select(record => new SyncLogEntry(Dates.Parse(record[0], out _), record[1], record[2..]));

    public void Record(SyncReport report)
    {
        string[] lines =
        [
            .. report.Lines(dryRun: false),
            .. report.Remarks.Select(remark => $"  note: {remark}"),
            .. report.Failures.Select(failure => $"  failed: {failure}"),
        ];
        if (lines.Length == 0)
        {
            return;
        }

        string[] entry = [Dates.Format(DateTimeOffset.UtcNow), report.Connection.Title, .. lines];
        file.Update(log =>
        {
            // The same failure again takes the last one's place, so that a week offline is one entry.
            var isRepeat = !report.MovedAnything && log is [var last, ..] && last.Skip(1).SequenceEqual(entry.Skip(1));
            var earlier = isRepeat ? log.Skip(1) : log;
            return earlier.Prepend(entry).Take(MostKept);
        });
    }
}
