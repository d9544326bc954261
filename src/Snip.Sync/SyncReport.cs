using Snip.Core.State;
using Snip.Platform.Text;
using Snip.Shells;
using Snip.Sync.Recovery;

namespace Snip.Sync;

/// <summary>What came and went in one connection's sync.</summary>
public sealed class SyncReport(Connection connection)
{
    private const int MostNamed = 12;
    private const int MostParamNotices = 3;

    public Connection Connection { get; set; } = connection;

    public List<Transfer> Came { get; } = [];

    public List<Transfer> Went { get; } = [];

    /// <summary>Conflicts and other things that the user should know of.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>What could not be synced.</summary>
    public List<string> Failures { get; } = [];

    public bool MovedAnything => Came.Count + Went.Count > 0;

    /// <summary>A heading for each direction, and the first few snippets under it.</summary>
    public IEnumerable<string> Lines(bool dryRun) =>
        Section(dryRun ? "would come" : "came", Came).Concat(Section(dryRun ? "would go" : "went", Went));

    /// <summary>What must not pass unnoticed when nobody saw the sync.</summary>
    public IEnumerable<string> Notices()
    {
        var removed = Came.FindAll(transfer => transfer.Movement == Movement.Removed);
        if (removed.Count > 0)
        {
            var titles = MessageText.Few(removed.ConvertAll(transfer => $"'{transfer.Title}'"));
            yield return $"auto-sync: another machine removed {titles}; see `snip log`";
        }

        var changedParams = Came.Where(transfer => transfer.Movement == Movement.ParamChanged);
        foreach (var param in changedParams.Take(MostParamNotices))
        {
            yield return $"auto-sync: another machine changed the {param.Title} ({param.Collection})";
        }

        foreach (var remark in Remarks)
        {
            yield return $"auto-sync: {remark}";
        }

        foreach (var failure in Failures)
        {
            yield return $"auto-sync failed: {failure}";
        }
    }

    /// <summary>Takes over from one round all but what went, which depends on its upload.</summary>
    internal void AddArrivals(SyncReport round)
    {
        Came.AddRange(round.Came);
        Remarks.AddRange([.. round.Remarks.Except(Remarks)]);
        Failures.AddRange([.. round.Failures.Except(Failures)]);
    }

    /// <summary>A file that cannot be understood stays as it is on both sides, and the others go on.</summary>
    internal void AttemptFile(Action step)
    {
        try
        {
            step();
        }
        catch (SnipException fault)
        {
            Failures.Add($"{fault.Message} (this file was not synced)");
        }
    }

    internal void TellOfConflicts(string collection, IEnumerable<string> conflicts) =>
        Remarks.AddRange(conflicts.Select(conflict => $"conflict in {collection}: {conflict}"));

    internal void TellOfLosses(List<LossNotice> putBack, List<LossNotice> deletedByHand)
    {
        if (putBack.Count > 0)
        {
            Remarks.Add($"the library looked restored or cut short, so sync kept {Titles(putBack)}; {Remedy(putBack)}");
        }

        if (deletedByHand.Count > 0)
        {
            Remarks.Add(
                $"what you deleted by hand goes everywhere: {Titles(deletedByHand)}; `snip undo` brings it back"
            );
        }
    }

    // The collection is named, since a copy of the snippet may well be in another.
    private static string Remedy(List<LossNotice> putBack)
    {
        var gone = putBack.FindAll(loss => loss.Reference is not null);
        if (gone.Count == 0)
        {
            return "`snip edit` changes it for good";
        }

        if (gone.Count > MessageText.MostListed || !gone.TrueForAll(loss => ShellWords.IsPlain(loss.Collection)))
        {
            return "`snip rm` removes for good";
        }

        var commands = gone.GroupBy(loss => loss.Collection, loss => loss.Reference)
            .Select(references => $"snip rm -c {references.Key} {string.Join(' ', references)}");
        return $"`{string.Join("; ", commands)}` removes for good";
    }

    private static string Titles(List<LossNotice> losses) => MessageText.Few(losses.ConvertAll(loss => loss.Title));

    // What can surprise comes first, so that it is among those named.
    private static IEnumerable<string> Section(string heading, List<Transfer> transfers)
    {
        if (transfers.Count == 0)
        {
            yield break;
        }

        yield return $"  {heading}: {Transfers.Tally(transfers)}";
        var surprises = transfers.OrderByDescending(transfer =>
            transfer.Movement is Movement.Removed or Movement.ParamChanged
        );
        foreach (var transfer in surprises.Take(MostNamed))
        {
            yield return $"    {transfer}";
        }

        if (transfers.Count > MostNamed)
        {
            yield return $"    and {transfers.Count - MostNamed:N0} more";
        }
    }
}
