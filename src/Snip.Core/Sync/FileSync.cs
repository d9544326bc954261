using Snip.Core.Snippets;
using Snip.Core.Snippets.Merging;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Sync;

/// <param name="Upload">The remote file's new text, or null to delete it; meant only if <paramref name="RemoteChanges"/>.</param>
internal sealed record FileOutcome(
    CollectionDocument Merged,
    IReadOnlyList<string> Conflicts,
    bool RemoteChanges,
    string? Upload,
    FileMemory Memory
);

/// <summary>One file's three versions, and their merge. Texts here are UTF-8 with line feeds, and "" is a missing file.</summary>
internal sealed class FileSync
{
    private const int MostRetiredKept = 300;

    private readonly FileMemory memory;
    private readonly Ledger remoteLedger;
    private readonly bool hasBlankLocal;
    private readonly bool hasBlankRemote;

    /// <summary>Throws if either side's file cannot be understood.</summary>
    public FileSync(
        string name,
        FileMemory? memory,
        (byte[]? Bytes, string Path) local,
        (byte[]? Bytes, string Path) remote
    )
    {
        (Name, this.memory) = (name, memory ?? new FileMemory(""));
        LocalFile = TextFile.Decode(local.Bytes, local.Path);
        Local = CollectionDocument.Parse(Ledger.Split(Normal(LocalFile)).Text, local.Path);
        (var remoteText, remoteLedger) = Ledger.Split(Normal(TextFile.Decode(remote.Bytes, remote.Path)));
        Remote = CollectionDocument.Parse(remoteText, remote.Path);
        Ancestor =
            this.memory.Ancestor == Local.File.Text ? Local : CollectionDocument.Parse(this.memory.Ancestor, name);

        // A file that is there but blank was cut short or made anew; nobody removed its snippets one by one.
        hasBlankLocal = local.Bytes is not null && Local.File.Text.Length == 0;
        hasBlankRemote = remote.Bytes is not null && Remote.File.Text.Length == 0;
    }

    public string Name { get; }

    public TextFile LocalFile { get; }

    public CollectionDocument Local { get; }

    public CollectionDocument Remote { get; }

    public CollectionDocument Ancestor { get; }

    /// <summary>How many snippets of the last sync the merge has put back, since a doubted side lacked them.</summary>
    public int PutBack { get; private set; }

    /// <summary>For a remote with a history, where absence since the ancestor is a deletion.</summary>
    public FileOutcome MergeByHistory(Doubt doubt)
    {
        doubt = doubt with { Here = doubt.Here || hasBlankLocal, There = doubt.There || hasBlankRemote };
        var believed = doubt.Here || doubt.There ? Believe(doubt) : null;
        var result =
            believed is null ? CollectionMerge.Merge(Ancestor, Remote, Local)
            : believed.Count == 0 ? CollectionMerge.Merge(CollectionDocument.Parse("", Name), Remote, Local)
            : CollectionMerge.Merge(believed, Remote, Local);
        var merged = OrMissing(result.Document);
        return new FileOutcome(
            merged,
            result.Conflicts,
            merged.File.Text != Remote.File.Text,
            merged.File.Text is { Length: > 0 } text ? text : null,
            new FileMemory(Remote.File.Text)
        );
    }

    /// <summary>For a remote without one, where only the ledger tells of deletions.</summary>
    public FileOutcome MergeByLedger(Doubt doubt)
    {
        var before = Believe(doubt with { Here = doubt.Here || hasBlankLocal });
        var (here, there) = (CollectionContents.Of(Local), CollectionContents.Of(Remote));
        var (ledger, storedLedger) = (Ledger.Split(memory.Ledger).Ledger, remoteLedger.ToString());
        var replacedHere = Except(before, here);
        replacedHere.ForEach(piece => ledger.Retire(piece.Fingerprint));

        // What the remote file has is there, even if someone put it back by hand. What is new here wins over a removal not seen yet.
        there.ForEach(piece => remoteLedger.Keep(piece.Fingerprint));
        ledger.Absorb(remoteLedger);
        ReplacedByHand(there, ledger).ForEach(piece => ledger.Retire(piece.Fingerprint));
        Except(here, before).ForEach(piece => ledger.Keep(piece.Fingerprint));

        // To the merge, what is gone looks like an ancestor that one side still has, or that both have moved on from.
        var retired = replacedHere
            .Concat(CollectionContents.Of(CollectionDocument.Parse(memory.Retired, Name)))
            .ToList();
        var ancestors = here.Concat(there)
            .Concat(retired)
            .Where(piece => ledger.IsGone(piece.Fingerprint))
            .DistinctBy(piece => piece.Fingerprint)
            .ToList();
        var result = CollectionMerge.Merge(ancestors, Remote, Local);
        var kept = CollectionContents.Of(result.Document);
        Except([.. here, .. there], kept).ForEach(piece => ledger.Retire(piece.Fingerprint));
        kept.ForEach(piece => ledger.Keep(piece.Fingerprint));
        result.Combined.ToList().ForEach(ledger.Insist);

        // With no news from the remote, this side's text goes up as it is laid out.
        var noNews =
            (Remote.File.Text == memory.Remote || there.Count == 0)
            && kept.Count == here.Count
            && Except(kept, here).Count == 0;
        var merged = OrMissing(noNews && Local.File.Text.Length > 0 ? Local : result.Document);
        var changes = merged.File.Text != Remote.File.Text || ledger.ToString() != storedLedger;
        var remembered = retired
            .Concat(Except(here, kept))
            .Where(piece => piece.Kind == PieceKind.Snippet)
            .DistinctBy(piece => piece.Fingerprint)
            .Take(MostRetiredKept);
        return new FileOutcome(
            merged,
            result.Conflicts,
            changes,
            merged.File.Text + ledger + Ledger.Seal(kept),
            new FileMemory(
                merged.File.Text,
                ledger.ToString(),
                Remote.File.Text,
                string.Concat(remembered.Select(piece => new YamlWriter(BlockText: false).Item(piece.Node!, 0) + "\n"))
            )
        );
    }

    private static string Normal(TextFile file) =>
        string.IsNullOrWhiteSpace(file.Text) ? "" : string.Concat(file.Lines().Select(line => line + "\n"));

    private static List<Piece> Except(List<Piece> pieces, List<Piece> others) =>
        [.. pieces.ExceptBy(others.Select(piece => piece.Fingerprint), piece => piece.Fingerprint)];

    // An edit on the website leaves no entry in the ledger, but its new version shows which one it replaces.
    private List<Piece> ReplacedByHand(List<Piece> there, Ledger ledger)
    {
        if (remoteLedger.IsAsUploaded(there))
        {
            return [];
        }

        var known = CollectionContents.Of(CollectionDocument.Parse(memory.Remote, Name));
        var missing = Except(known, there).ToLookup(piece => piece.Kind);
        var arrived = Except(there, known)
            .Where(piece => !ledger.IsGone(piece.Fingerprint))
            .ToLookup(piece => piece.Kind);
        return
        [
            .. SnippetIdentity.Trace(arrived[PieceKind.Snippet], missing[PieceKind.Snippet]).Values,
            .. missing[PieceKind.Setting]
                .IntersectBy(arrived[PieceKind.Setting].Select(piece => piece.Name), piece => piece.Name),
        ];
    }

    private List<Piece> Believe(Doubt doubt)
    {
        var believed = doubt.Believe(Ancestor, Local, Remote);
        PutBack = Ancestor.Nodes.Count - believed.Count(piece => piece.Kind == PieceKind.Snippet);
        return believed;
    }

    // A file that one side deleted goes for good, unless the other has put something into it meanwhile.
    private CollectionDocument OrMissing(CollectionDocument merged) =>
        Ancestor.File.Text.Length > 0
        && (Local.File.Text.Length == 0 || Remote.File.Text.Length == 0)
        && merged.Nodes.Count == 0
        && CollectionContents.Of(merged).Count == 0
            ? CollectionDocument.Parse("", Name)
            : merged;
}
