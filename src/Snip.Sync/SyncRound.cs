using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform.Text;
using Snip.Sync.Merging;
using Snip.Sync.Recovery;

namespace Snip.Sync;

/// <summary>
/// One merge of what was fetched with the library as it is now: read, check for losses, merge, write. It holds the
/// library's lock from start to end, so it never waits for the network or for the user.
/// </summary>
internal sealed class SyncRound : IDisposable
{
    private readonly AppPaths paths;
    private readonly IRemote remote;
    private readonly LibraryChange change;
    private readonly SyncFiles files;
    private readonly RemovalRecord removals;
    private readonly Dictionary<string, FileLosses> losses;
    private readonly bool remoteWasWiped;
    private readonly List<(string Path, CollectionDocument Before, CollectionDocument After)> rewritten = [];
    private readonly List<LossNotice> putBack = [];
    private readonly List<LossNotice> deletedByHand = [];
    private readonly List<(SnippetId From, SnippetId To)> editedIds = [];
    private int sentAgain;

    /// <summary>Reads both sides and checks for losses. Nothing is merged yet.</summary>
    public SyncRound(
        AppPaths paths,
        Connection connection,
        SyncScope scope,
        IRemote remote,
        Dictionary<string, byte[]> fetched
    )
    {
        this.paths = paths;
        this.remote = remote;
        Uploads = new UploadPlan(fetched.Keys);
        Report = new SyncReport(connection);
        var last = SyncMemory.Load(connection.StateFolder(paths)).AsKnownTo(remote.History);
        var changedByHand = last.Revision.Length > 0 && remote.History?.IsAllBySnipSince(last.Revision) == false;

        change = new LibraryChange(paths);
        try
        {
            files = new SyncFiles(scope, fetched, last, Report);
            files.Read(change);
            removals = new Removals(paths).Read();
            losses = LossCheck.Run(files.All, removals, paths);
        }
        catch
        {
            change.Dispose();
            throw;
        }

        remoteWasWiped = changedByHand && HistoryMerge.HasLostEverything(files.All);
        Memory = last.Next(remote.History?.Revision ?? "");
    }

    public SyncReport Report { get; }

    /// <summary>What to remember until the uploads have arrived.</summary>
    public SyncMemory Memory { get; }

    public UploadPlan Uploads { get; }

    /// <summary>What is missing here and may or may not have been deleted on purpose.</summary>
    public List<LossNotice> UnclearLosses => [.. files.All.SelectMany(Unclear)];

    /// <param name="confirmed">The unclear losses that the user has called deletions.</param>
    public void Merge(IReadOnlySet<LossNotice> confirmed)
    {
        var secondNames = files.SecondNames;
        var outcomes = new Dictionary<FileVersions, FileOutcome>();
        var restored = new Dictionary<string, CollectionDocument>();
        foreach (var file in files.All)
        {
            var unclear = Unclear(file).ToList();
            var isConfirmed = unclear.Count > 0 && unclear.TrueForAll(confirmed.Contains);
            losses[file.Name] = isConfirmed ? losses[file.Name].Confirmed() : losses[file.Name];
            Report.AttemptFile(() =>
            {
                var whole = LossCheck.Restore(file, losses[file.Name].Accidental);
                Report.TellOfConflicts(file.Collection, whole.Conflicts);
                restored[file.Name] = whole.Document;
                var outcome = MergeWithRemote(file with { Local = whole.Document });
                outcomes[file] = IncludeSecondNames(file, outcome, secondNames[file.Name]);
            });
        }

        FollowMoves(outcomes);
        foreach (var (file, outcome) in outcomes)
        {
            Report.AttemptFile(() => Adopt(file, restored[file.Name], outcome, secondNames[file.Name]));
        }

        // Left on the personal remote, these would come back to the team with every new machine.
        foreach (var file in files.HandedOver)
        {
            Report.AttemptFile(() => Withdraw(file, "left to its own remote"));
            Report.Remarks.Add(
                $"your other machines lose {file.Collection} until they connect its remote with --as too"
            );
        }

        Transfers.JoinMoves(Report.Came);
        Transfers.JoinMoves(Report.Went);
        Uploads.FitInto(remote.Capacity);
        Report.TellOfLosses(putBack, deletedByHand);
        if (sentAgain > 0)
        {
            var snippets = MessageText.Count(sentAgain, "snippet");
            Report.Remarks.Add($"the remote looked emptied, so {snippets} went up again; `snip rm` removes for good");
        }
    }

    /// <summary>Writes the merged files and what to remember of them.</summary>
    public void Commit(DateTime syncStarted, bool inBackground)
    {
        new Trust(paths).HoldBackNewCommands(rewritten);

        // The library goes first: if snip dies between the two, an old ancestor can only keep too much.
        using var draft = Memory.Prepare(Report.Connection.StateFolder(paths));
        change.CommitSync(syncStarted, isBackground: inBackground && deletedByHand.Count == 0);
        draft.Commit();
        new UseCounts(paths).Carry(editedIds);
    }

    public void Dispose() => change.Dispose();

    private IEnumerable<LossNotice> Unclear(FileVersions file) =>
        losses[file.Name].IsCertain ? [] : LossCheck.Describe(file, losses[file.Name].Accidental);

    private void FollowMoves(Dictionary<FileVersions, FileOutcome> outcomes)
    {
        try
        {
            var followed = MovedSnippets
                .FollowWithEdits(outcomes)
                .Select(pair => (File: pair.Key, Outcome: Amend(pair.Key, outcomes[pair.Key], pair.Value)))
                .ToList();
            followed.ForEach(pair => outcomes[pair.File] = pair.Outcome);
        }
        catch (SnipException fault)
        {
            Report.Remarks.Add($"a snippet that was both moved and edited stays in both collections: {fault.Message}");
        }
    }

    /// <param name="restored">The local file with its accidental losses put back.</param>
    private void Adopt(
        FileVersions file,
        CollectionDocument restored,
        FileOutcome outcome,
        IEnumerable<FileVersions> secondNames
    )
    {
        var fileLosses = losses[file.Name];
        var merged = outcome.Merged;
        var byHand = LossCheck.Describe(file, fileLosses.ByHand).ToList();
        var undone = byHand.Count > 0 ? LossCheck.Restore(file, fileLosses.ByHand).Document : null;

        if (merged.File.Text != file.Local.File.Text)
        {
            // Deleting an emptied file would break the links to it.
            byte[]? whenEmpty = files.LinkTargets.Contains(file.Name) ? [] : null;
            change.WriteBytes(file.Path, file.ToStored(merged) ?? whenEmpty);
            rewritten.Add((file.Path, restored, merged));
        }

        if (merged.File.Text != file.LastLocal.File.Text)
        {
            // A command may have been edited by hand here, and then again on another machine.
            editedIds.AddRange(SnippetIdentity.EditedIds(file.LastLocal, merged));
            editedIds.AddRange(SnippetIdentity.EditedIds(file.Local, merged));
        }

        if (undone is not null)
        {
            change.UndoTo(file.Path, file.ToStored(undone));
            deletedByHand.AddRange(byHand);
        }

        if (!removals.SyncWasUndone(file.Timeline.Time))
        {
            putBack.AddRange(LossCheck.Describe(file, fileLosses.Accidental));
        }

        Memory.Timelines[file.Name] = file.Timeline.After(
            file.LastLocal,
            file.Local,
            merged,
            file.Remote,
            Memory.Round
        );
        Remember(file.Name, outcome);
        Report.Came.AddRange(Transfers.Between(file.Local, merged, file.Collection));
        Report.Went.AddRange(Transfers.Between(file.Remote, merged, file.Collection));
        Report.TellOfConflicts(file.Collection, outcome.Conflicts);
        foreach (var link in secondNames)
        {
            Withdraw(link, $"moved to {file.Collection}, which is the same file here");
        }
    }

    // This comes after the file's own merge, which would remove a snippet that another machine moved to the other name.
    private FileOutcome IncludeSecondNames(
        FileVersions file,
        FileOutcome outcome,
        IEnumerable<FileVersions> secondNames
    )
    {
        var whole = secondNames.Aggregate(outcome.Merged, TakeFromSecondName);
        return Amend(file, outcome, new MergeResult(whole, [], []));
    }

    /// <summary>The outcome with another text for both sides.</summary>
    private FileOutcome Amend(FileVersions file, FileOutcome outcome, MergeResult wanted)
    {
        if (wanted.Document.File.Text == outcome.Merged.File.Text)
        {
            return outcome;
        }

        var amended = MergeWithRemote(file with { Ancestor = file.Remote, Local = wanted.Document });
        return amended with { Conflicts = [.. outcome.Conflicts, .. wanted.Conflicts] };
    }

    // Additions and edits under the other name come into the one file. Nothing is removed, since a snippet that is
    // missing there may only have moved.
    private CollectionDocument TakeFromSecondName(CollectionDocument local, FileVersions link)
    {
        var onBothSides = MergeItemOrigins.StillIn(
            CollectionContents.Of(link.Remote),
            CollectionContents.Of(link.Ancestor)
        );
        var stillHere = MergeItemOrigins.StillIn(CollectionContents.Of(local), onBothSides);
        var removedHere = onBothSides.Where(item => removals.WasReplaced(item.Fingerprint, link.Timeline.Time));
        var result = CollectionMerge.Merge([.. stillHere.Union(removedHere)], local, link.Remote);
        Report.TellOfConflicts(link.Collection, result.Conflicts);
        return result.Document;
    }

    private FileOutcome MergeWithRemote(FileVersions file) =>
        remote.History is null ? LedgerMerge.Merge(file) : HistoryMerge.Merge(file, remoteWasWiped);

    /// <summary>Takes a file off the remote, since its snippets are kept elsewhere.</summary>
    private void Withdraw(FileVersions file, string reason)
    {
        Memory.Timelines.Remove(file.Name);
        Remember(file.Name, MergeWithRemote(file with { Ancestor = file.Remote }));
        if (file.Remote.File.Text.Length > 0)
        {
            Report.Went.Add(new Transfer(Movement.Touched, reason, file.Collection));
        }
    }

    private void Remember(string name, FileOutcome outcome)
    {
        Memory.Files[name] = outcome.Memory;
        sentAgain += outcome.SentAgain;
        Uploads.Add(name, outcome);
    }
}
