using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Sync.Recovery;
using Snip.Sync.Remotes;

namespace Snip.Sync;

/// <summary>
/// Fetches, merges and stores until the remote has the result. It may stop anywhere: the next run finishes the job.
/// </summary>
/// <param name="open">
/// Gives a connection's back end, which calls back with its address if it creates the remote.
/// </param>
public sealed class Synchronizer(AppPaths paths, Func<Connection, Action<string>, IRemote> open)
{
    private const int MostRounds = 8;
    private const int MostUnconfirmedUploads = 3;

    private readonly Connections connections = new(paths);

    public bool InBackground { get; init; }

    /// <summary>When the sync of all remotes began, which `undo` takes back as one step.</summary>
    public DateTime Started { get; init; } = DateTime.UtcNow;

    /// <summary>Asks whether what the library lacks was deleted on purpose. With nobody to ask, it is kept.</summary>
    public Func<IReadOnlyList<LossNotice>, bool>? ConfirmDeletion { get; init; }

    /// <summary>
    /// The caller holds <see cref="Connections.Lock"/>. A new connection is saved once it has answered.
    /// </summary>
    public SyncReport Sync(Connection connection, bool dryRun)
    {
        var report = new SyncReport(connection);
        try
        {
            Run(report, dryRun);
        }
        catch (SnipException failure) when (failure is not PetGistException)
        {
            var lostReply = failure.InnerException is HttpRequestException or OperationCanceledException;
            var mayExist = lostReply && report.Connection.Address.Length == 0;
            var hint = mayExist ? " (if the website shows it was created all the same, connect with its id)" : "";
            report.Failures.Add($"{report.Connection.Title}: {failure.Message}{hint}");
        }
        finally
        {
            connections.Forget(report.Connection);
        }

        if (!dryRun)
        {
            new SyncLog(paths).Record(report);
        }

        return report;
    }

    private void Run(SyncReport report, bool dryRun)
    {
        var remote = open(report.Connection, address => SaveCreated(report, address));
        var scope = ScopeOf(report.Connection);
        var unconfirmed = 0;
        for (var rounds = 0; rounds < MostRounds; rounds++)
        {
            var fetched = remote.Fetch(scope.IsCollection);
            var exists = report.Connection.Address.Length > 0;
            if (!dryRun && exists && !connections.Read().Contains(report.Connection))
            {
                connections.Save(report.Connection);
            }

            var round = Merge(() => new SyncRound(paths, report.Connection, scope, remote, fetched), dryRun);
            report.AddArrivals(round.Report);

            var needsStoring = !dryRun && (round.Uploads.Files.Count > 0 || !exists);
            var result = needsStoring ? Store(remote, round) : StoreResult.Stored;
            if (result == StoreResult.Overtaken)
            {
                continue;
            }

            // After an unconfirmed upload the same things may go up twice.
            var went = unconfirmed == 0 ? round.Report.Went : [.. round.Report.Went.Except(report.Went)];
            report.Went.AddRange(went);

            // The next fetch shows whether such an upload stands. Reads may lag, so it is not tried for ever.
            unconfirmed++;
            if (result == StoreResult.Stored || unconfirmed == MostUnconfirmedUploads)
            {
                return;
            }
        }

        throw new SnipException("other machines kept changing it; nothing is lost, so run `snip sync` again");
    }

    private void SaveCreated(SyncReport report, string address)
    {
        report.Connection = report.Connection with { Address = address };
        connections.Save(report.Connection);
    }

    private SyncScope ScopeOf(Connection connection)
    {
        var folders = connections.Read().Select(other => other.Folder);
        return new SyncScope(
            paths,
            connection.Folder,
            [.. folders.Where(other => other.Length > connection.Folder.Length)]
        );
    }

    private SyncRound Merge(Func<SyncRound> startRound, bool dryRun)
    {
        var round = startRound();
        HashSet<LossNotice> confirmed = [];
        if (!dryRun && ConfirmDeletion is not null && round.UnclearLosses is { Count: > 0 } unclear)
        {
            // Other commands must not wait for the answer, so the library is let go and then read again.
            round.Dispose();
            confirmed = ConfirmDeletion(unclear) ? [.. unclear] : [];
            round = startRound();
        }

        using (round)
        {
            round.Merge(confirmed);
            if (!dryRun)
            {
                round.Commit(Started, InBackground);
            }
        }

        return round;
    }

    private StoreResult Store(IRemote remote, SyncRound round)
    {
        var folder = round.Report.Connection.StateFolder(paths);
        var files = new Dictionary<string, FileMemory>(round.Memory.Files);
        foreach (var (name, upload) in round.Uploads.Files)
        {
            files[name] = upload.Arrived;
        }

        var arrived = round.Memory with { Files = files };

        // If snip dies during a push, the next sync looks for this revision to learn whether the push arrived.
        void BeforeSending(string revision)
        {
            arrived = arrived with { Revision = revision };
            (round.Memory with { Sent = arrived }).Save(folder);
        }

        var result = remote.Store(round.Uploads.Texts, Transfers.Tally(round.Report.Went), BeforeSending);
        if (result != StoreResult.Overtaken)
        {
            arrived.Save(folder);
        }

        return result;
    }
}
