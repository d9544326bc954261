using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Yaml;

namespace Snip.Sync.Merging;

/// <summary>
/// Merges a file with a remote that keeps no history, as a Gist. One machine's upload can overwrite another's there,
/// so a snippet that the remote lacks is removed only if the <see cref="Ledger"/> says so.
/// </summary>
internal sealed class LedgerMerge
{
    private const int MostRetiredKept = 300;

    private readonly FileVersions file;
    private readonly Ledger ledger;
    private readonly List<MergeItem> before;
    private readonly List<MergeItem> here;
    private readonly List<MergeItem> there;

    private LedgerMerge(FileVersions file)
    {
        this.file = file;
        ledger = Ledger.Split(file.Memory.Ledger).Ledger;
        before = CollectionContents.Of(file.Ancestor);
        here = CollectionContents.Of(file.Local);
        there = CollectionContents.Of(file.Remote);
    }

    public static FileOutcome Merge(FileVersions file) => new LedgerMerge(file).Run();

    private static List<MergeItem> Except(List<MergeItem> items, List<MergeItem> others) =>
        [.. items.ExceptBy(others.Select(item => item.Fingerprint), item => item.Fingerprint)];

    private static string AsYamlList(IEnumerable<MergeItem> items)
    {
        var writer = new YamlWriter(BlockText: false);
        var snippets = items.Where(item => item.IsSnippet).DistinctBy(item => item.Fingerprint);
        return string.Concat(snippets.Take(MostRetiredKept).Select(item => writer.Item(item.Node!, 0) + "\n"));
    }

    // The order matters: what is added here is recorded after the remote's news, so that it wins over a removal.
    private FileOutcome Run()
    {
        var retired = RecordRemovalsHere();
        LearnFromRemote();
        RecordAdditionsHere();

        retired.AddRange(ItemsOf(file.Memory.Retired));
        var result = CollectionMerge.Merge(BuildAncestor(retired), file.Remote, file.Local);
        var kept = CollectionContents.Of(result.Document);
        RecordResult(kept, result.Combined);

        var merged = file.OrNothing(HasNoNews(kept) ? file.Local : result.Document);
        retired.AddRange(Except(here, kept));
        return Finish(merged, result.Conflicts, kept, retired);
    }

    private List<MergeItem> RecordRemovalsHere()
    {
        var removed = Except(before, here);
        removed.ForEach(item => ledger.MarkGone(item.Fingerprint));
        return removed;
    }

    private void LearnFromRemote()
    {
        // What the remote's file has is present, even if its ledger says otherwise: someone put it back by hand.
        var theirs = file.RemoteLedger.Copy();
        there.ForEach(item => theirs.MarkPresent(item.Fingerprint));
        ledger.Absorb(theirs);
        ReplacedOnWebsite().ForEach(item => ledger.MarkGone(item.Fingerprint));
    }

    private void RecordAdditionsHere() => Except(here, before).ForEach(item => ledger.MarkPresent(item.Fingerprint));

    // An edit on the website leaves no entry in the ledger, but its new version shows which one it replaces.
    private List<MergeItem> ReplacedOnWebsite()
    {
        if (file.RemoteLedger.IsAsUploaded(there))
        {
            return [];
        }

        var known = ItemsOf(file.Memory.Remote);
        var arrived = Except(there, known).FindAll(item => !ledger.IsGone(item.Fingerprint));
        var replaced = MergeItemOrigins.Find(arrived, Except(known, there)).Values;
        return [.. replaced.Where(item => !item.IsComment)];
    }

    // The merge needs an ancestor, so one is made of the versions that the ledger calls gone. If the remote removed
    // X, this side still has X as in the ancestor, and the merge drops it. If both sides edited X, the merge finds
    // X in the ancestor and combines the two edits.
    private List<MergeItem> BuildAncestor(List<MergeItem> retired)
    {
        var gone = here.Concat(there).Concat(retired).Where(item => ledger.IsGone(item.Fingerprint));
        return [.. gone.DistinctBy(item => item.Fingerprint)];
    }

    private void RecordResult(List<MergeItem> kept, IReadOnlyList<long> combined)
    {
        Except([.. here, .. there], kept).ForEach(item => ledger.MarkGone(item.Fingerprint));
        kept.ForEach(item => ledger.MarkPresent(item.Fingerprint));
        foreach (var fingerprint in combined)
        {
            ledger.InsistOnPresent(fingerprint);
        }
    }

    // With no news from the remote, this side's text goes up as it is laid out.
    private bool HasNoNews(List<MergeItem> kept)
    {
        var remoteIsUnchanged = file.Remote.File.Text == file.Memory.Remote || there.Count == 0;
        var localIsComplete = kept.Count == here.Count && Except(kept, here).Count == 0;
        return remoteIsUnchanged && localIsComplete && file.Local.File.Text.Length > 0;
    }

    private FileOutcome Finish(
        CollectionDocument merged,
        IReadOnlyList<string> conflicts,
        List<MergeItem> kept,
        List<MergeItem> retired
    )
    {
        var text = merged.File.Text;
        var ledgerText = ledger.ToString();
        var memory = new FileMemory(text, ledgerText, file.Remote.File.Text, AsYamlList(retired));
        var outcome = new FileOutcome(merged, conflicts, memory);
        if (text == file.Remote.File.Text && ledgerText == file.RemoteLedger.ToString())
        {
            return outcome;
        }

        return outcome with
        {
            Upload = new Upload(text + ledgerText + Ledger.Seal(kept), memory with { Remote = text }),
        };
    }

    private List<MergeItem> ItemsOf(string text) => CollectionContents.Of(CollectionDocument.Parse(text, file.Name));
}
