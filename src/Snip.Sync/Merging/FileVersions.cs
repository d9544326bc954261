using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Platform.Text;
using Snip.Sync.Recovery;

namespace Snip.Sync.Merging;

/// <summary>
/// One file as it is here, as the remote has it, and as it was at the last sync. These texts end their lines with line
/// feeds, and "" is a missing file.
/// </summary>
internal sealed record FileVersions
{
    /// <summary>Throws if either side's file cannot be understood.</summary>
    /// <param name="name">Its path on the remote.</param>
    public FileVersions(SyncScope scope, string name, byte[]? local, byte[]? remote, SyncMemory memory)
    {
        Name = name;
        Path = scope.PathOf(name);
        Collection = scope.CollectionOf(name);
        Memory = memory.Files.GetValueOrDefault(name) ?? new FileMemory("");

        ExistsHere = local is not null;
        StoredLocal = TextFile.Decode(local, Path);
        Local = CollectionDocument.Parse(Ledger.Split(WithLineFeeds(StoredLocal)).Text, Path);
        IsBlankHere = ExistsHere && Local.File.Text.Length == 0;

        var remotePath = $"the remote's {name}";
        var stored = Ledger.Split(WithLineFeeds(TextFile.Decode(remote, remotePath)));
        RemoteLedger = stored.Ledger;
        Remote = CollectionDocument.Parse(stored.Text, remotePath);
        IsBlankThere = remote is not null && Remote.File.Text.Length == 0;

        Ancestor = ParseUnlessLocal(Memory.Ancestor);
        Timeline = memory.Timelines.GetValueOrDefault(name) ?? FileTimeline.Assume(Ancestor, memory.Time);
        LastLocal = Timeline.Text == Memory.Ancestor ? Ancestor : ParseUnlessLocal(Timeline.Text);
    }

    public string Name { get; }

    public string Path { get; }

    public string Collection { get; }

    public FileMemory Memory { get; }

    public FileTimeline Timeline { get; }

    /// <summary>The local file with its own encoding and line ends.</summary>
    public TextFile StoredLocal { get; }

    public CollectionDocument Local { get; init; }

    public CollectionDocument Remote { get; }

    /// <summary>What both sides' changes are told against.</summary>
    public CollectionDocument Ancestor { get; init; }

    /// <summary>
    /// The local file as the last sync left it. It differs from the ancestor until an upload arrives.
    /// </summary>
    public CollectionDocument LastLocal { get; }

    public Ledger RemoteLedger { get; }

    public bool ExistsHere { get; }

    /// <summary>A file that is there but blank was cut short or made anew; nobody removed its snippets.</summary>
    public bool IsBlankHere { get; }

    public bool IsBlankThere { get; }

    public CollectionDocument Nothing => CollectionDocument.Parse("", Path);

    /// <summary>The bytes to store here, in the local file's encoding and line ends; null for no file.</summary>
    public byte[]? ToStored(CollectionDocument document)
    {
        if (document.File.Text.Length == 0)
        {
            return null;
        }

        var text = document.File.Text.Replace("\n", StoredLocal.NewLine, StringComparison.Ordinal);
        return (StoredLocal with { Text = text }).Storable().ToBytes();
    }

    /// <summary>A file that one side deleted goes for good, unless the other has put something into it.</summary>
    public CollectionDocument OrNothing(CollectionDocument merged)
    {
        var wasDeleted = Ancestor.File.Text.Length > 0 && (Local.File.Text.Length == 0 || Remote.File.Text.Length == 0);
        var isEmpty = wasDeleted && merged.Nodes.Count == 0 && CollectionContents.Of(merged).Count == 0;
        return isEmpty ? Nothing : merged;
    }

    private static string WithLineFeeds(TextFile file) =>
        string.IsNullOrWhiteSpace(file.Text) ? "" : string.Concat(file.Lines().Select(line => line + "\n"));

    private CollectionDocument ParseUnlessLocal(string text) =>
        text == Local.File.Text ? Local : CollectionDocument.Parse(text, Path);
}
