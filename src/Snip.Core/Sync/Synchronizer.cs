using Snip.Core.Settings;
using Snip.Core.Sync.Remotes;

namespace Snip.Core.Sync;

/// <summary>Fetches, merges and stores until the remote has the result. It may stop anywhere: the next run finishes the job.</summary>
/// <param name="open">Gives a connection's back end, which calls back with the address once it has created the remote.</param>
public sealed class Synchronizer(
    Places places,
    Func<Connection, Action<string>, IRemote> open,
    bool inBackground = false
)
{
    private const int MostRounds = 8;
    private const int MostUnconfirmedUploads = 3;

    private readonly Connections connections = new(places);

    /// <summary>The caller holds <see cref="Connections.Lock"/>. A new connection is saved once its remote has answered.</summary>
    public SyncReport Sync(Connection connection, bool dryRun)
    {
        var report = new SyncReport(connection);
        try
        {
            Run(report, dryRun);
        }
        catch (SnipException failure) when (failure is not PetGistException)
        {
            var mayExist =
                report.Connection.Address.Length == 0
                && failure.InnerException is HttpRequestException or OperationCanceledException;
            var hint = mayExist ? " (if the website shows it was created all the same, connect with its id)" : "";
            report.Failures.Add($"{report.Connection.Title}: {failure.Message}{hint}");
        }
        finally
        {
            connections.Forget(report.Connection);
        }

        if (!dryRun)
        {
            new SyncLog(places).Record(report);
        }

        return report;
    }

    private void Run(SyncReport report, bool dryRun)
    {
        var remote = open(report.Connection, address =>
            connections.Save(report.Connection = report.Connection with { Address = address })
        );
        var folder = report.Connection.StateFolder(places);
        var otherFolders = connections
            .Read()
            .Select(other => other.Folder)
            .Where(other => other.Length > report.Connection.Folder.Length)
            .ToList();
        for (int rounds = 0, unconfirmed = 0; rounds < MostRounds; rounds++)
        {
            var round = new SyncRound(places, report.Connection, otherFolders, remote, inBackground);
            var fetched = remote.Fetch(round.IsCollection);
            if (!dryRun && report.Connection.Address.Length > 0 && !connections.Read().Contains(report.Connection))
            {
                connections.Save(report.Connection);
            }

            round.Merge(fetched, dryRun);
            report.Came.AddRange(round.Report.Came);
            report.Remarks.AddRange([.. round.Report.Remarks.Except(report.Remarks)]);
            report.Failures.AddRange([.. round.Report.Failures.Except(report.Failures)]);

            var needsStoring = !dryRun && (round.Uploads.Count > 0 || report.Connection.Address.Length == 0);
            var result = needsStoring ? Store(remote, round, folder) : StoreResult.Stored;
            if (result != StoreResult.Overtaken)
            {
                report.Went.AddRange(unconfirmed == 0 ? round.Report.Went : [.. round.Report.Went.Except(report.Went)]);
            }

            // Reading again shows whether the upload stands. Reads may lag, so that is not waited for without end.
            if (
                result == StoreResult.Stored
                || (result == StoreResult.Unconfirmed && ++unconfirmed == MostUnconfirmedUploads)
            )
            {
                return;
            }
        }

        throw new SnipException("other machines kept changing it; nothing is lost, so run `snip sync` again");
    }

    private static StoreResult Store(IRemote remote, SyncRound round, string folder)
    {
        var files = new Dictionary<string, FileMemory>(round.Memory.Files);
        foreach (var (name, text) in round.MergedTexts)
        {
            files[name] = remote.History is null ? files[name] with { Remote = text } : new FileMemory(text);
        }

        var sent = round.Memory with { Files = files };
        var result = remote.Store(round.Uploads, SyncReport.Tally(round.Report.Went), revision =>
            (round.Memory with { Sent = sent = sent with { Revision = revision } }).Save(folder)
        );
        if (result != StoreResult.Overtaken)
        {
            sent.Save(folder);
        }

        return result;
    }
}
