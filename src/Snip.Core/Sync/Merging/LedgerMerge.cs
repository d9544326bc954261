using Snip.Core.Snippets;
using Snip.Core.Snippets.Merging;
using Snip.Core.Yaml;

namespace Snip.Core.Sync.Merging;

/// <summary>
/// Merges a file with a remote that keeps no history, as a Gist. One machine's upload can overwrite another's there,
/// so a snippet that the remote lacks is removed only if the <see cref="Ledger"/> says so.
/// </summary>
internal sealed class LedgerMerge
{
    private const int MostRetiredKept = 300;

    private readonly FileVersions file;
    private readonly Ledger ledger;
    private readonly List<Piece> before;
    private readonly List<Piece> here;
    private readonly List<Piece> there;

    private LedgerMerge(FileVersions file)
    {
        this.file = file;
        ledger = Ledger.Split(file.Memory.Ledger).Ledger;
        before = CollectionContents.Of(file.Ancestor);
        here = CollectionContents.Of(file.Local);
        there = CollectionContents.Of(file.Remote);
    }

    public static FileOutcome Merge(FileVersions file) => new LedgerMerge(file).Run();

    private static List<Piece> Except(List<Piece> pieces, List<Piece> others) =>
        [.. pieces.ExceptBy(others.Select(piece => piece.Fingerprint), piece => piece.Fingerprint)];

    private static string AsYamlList(IEnumerable<Piece> pieces)
    {
        var writer = new YamlWriter(BlockText: false);
        var snippets = pieces.Where(piece => piece.Kind == PieceKind.Snippet).DistinctBy(piece => piece.Fingerprint);
        return string.Concat(snippets.Take(MostRetiredKept).Select(piece => writer.Item(piece.Node!, 0) + "\n"));
    }

    // The order matters: what is added here is recorded after the remote's news, so that it wins over a removal.
    private FileOutcome Run()
    {
        var retired = RecordRemovalsHere();
        LearnFromRemote();
        RecordAdditionsHere();

        retired.AddRange(PiecesOf(file.Memory.Retired));
        var result = CollectionMerge.Merge(BuildAncestor(retired), file.Remote, file.Local);
        var kept = CollectionContents.Of(result.Document);
        RecordResult(kept, result.Combined);

        var merged = file.OrNothing(HasNoNews(kept) ? file.Local : result.Document);
        retired.AddRange(Except(here, kept));
        return Finish(merged, result.Conflicts, kept, retired);
    }

    private List<Piece> RecordRemovalsHere()
    {
        var removed = Except(before, here);
        removed.ForEach(piece => ledger.MarkGone(piece.Fingerprint));
        return removed;
    }

    private void LearnFromRemote()
    {
        // What the remote's file has is present, even if its ledger says otherwise: someone put it back by hand.
        var theirs = file.RemoteLedger.Copy();
        there.ForEach(piece => theirs.MarkPresent(piece.Fingerprint));
        ledger.Absorb(theirs);
        ReplacedOnWebsite().ForEach(piece => ledger.MarkGone(piece.Fingerprint));
    }

    private void RecordAdditionsHere() => Except(here, before).ForEach(piece => ledger.MarkPresent(piece.Fingerprint));

    // An edit on the website leaves no entry in the ledger, but its new version shows which one it replaces.
    private List<Piece> ReplacedOnWebsite()
    {
        if (file.RemoteLedger.IsAsUploaded(there))
        {
            return [];
        }

        var known = PiecesOf(file.Memory.Remote);
        var arrived = Except(there, known).FindAll(piece => !ledger.IsGone(piece.Fingerprint));
        var replaced = PieceOrigins.Find(arrived, Except(known, there)).Values;
        return [.. replaced.Where(piece => piece.Kind != PieceKind.Comment)];
    }

    // The merge needs an ancestor, so one is made of the versions that the ledger calls gone. If the remote removed
    // X, this side still has X as in the ancestor, and the merge drops it. If both sides edited X, the merge finds
    // X in the ancestor and combines the two edits.
    private List<Piece> BuildAncestor(List<Piece> retired)
    {
        var gone = here.Concat(there).Concat(retired).Where(piece => ledger.IsGone(piece.Fingerprint));
        return [.. gone.DistinctBy(piece => piece.Fingerprint)];
    }

    private void RecordResult(List<Piece> kept, IReadOnlyList<long> combined)
    {
        Except([.. here, .. there], kept).ForEach(piece => ledger.MarkGone(piece.Fingerprint));
        kept.ForEach(piece => ledger.MarkPresent(piece.Fingerprint));
        foreach (var fingerprint in combined)
        {
            ledger.InsistOnPresent(fingerprint);
        }
    }

    // With no news from the remote, this side's text goes up as it is laid out.
    private bool HasNoNews(List<Piece> kept)
    {
        var remoteIsUnchanged = file.Remote.File.Text == file.Memory.Remote || there.Count == 0;
        var localIsComplete = kept.Count == here.Count && Except(kept, here).Count == 0;
        return remoteIsUnchanged && localIsComplete && file.Local.File.Text.Length > 0;
    }

    private FileOutcome Finish(
        CollectionDocument merged,
        IReadOnlyList<string> conflicts,
        List<Piece> kept,
        List<Piece> retired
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

    private List<Piece> PiecesOf(string text) => CollectionContents.Of(CollectionDocument.Parse(text, file.Name));
}
