using Snip.Core.Snippets;
using Snip.Core.Snippets.Merging;
using Snip.Core.Text;

namespace Snip.Core.Sync;

public enum Movement
{
    Added,
    Changed,
    Removed,

    /// <summary>Comments, params or layout.</summary>
    Touched,
}

public sealed record Transfer(Movement Movement, string Title, string Collection);

/// <summary>What came and went in one connection's sync.</summary>
public sealed class SyncReport(Connection connection)
{
    private const int MostNamed = 12;

    public Connection Connection { get; set; } = connection;

    public List<Transfer> Came { get; } = [];

    public List<Transfer> Went { get; } = [];

    /// <summary>Conflicts and other things that the user should know of.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>What could not be synced.</summary>
    public List<string> Failures { get; } = [];

    public bool MovedAnything => Came.Count + Went.Count > 0;

    public static string Tally(IEnumerable<Transfer> transfers) =>
        string.Join(
            ", ",
            transfers
                .GroupBy(transfer => transfer.Movement)
                .OrderBy(group => group.Key)
                .Select(group =>
                    group.Key == Movement.Touched
                        ? $"other changes to {Spelling.Count(group.Count(), "file")}"
                        : $"{group.Count():N0} {group.Key.ToString().ToLowerInvariant()}"
                )
        );

    /// <summary>A heading for each direction, and the first few snippets under it.</summary>
    public IEnumerable<string> Lines(bool dryRun) =>
        Section(dryRun ? "would come" : "came", Came).Concat(Section(dryRun ? "would go" : "went", Went));

    internal static List<Transfer> Compare(CollectionDocument before, CollectionDocument after, string collection)
    {
        if (before.File.Text == after.File.Text)
        {
            return [];
        }

        var (old, current) = (CollectionContents.SnippetsOf(before), CollectionContents.SnippetsOf(after));
        var origins = SnippetIdentity.Trace(current, old);
        List<Transfer> transfers =
        [
            .. current
                .Where(snippet => origins.GetValueOrDefault(snippet)?.Fingerprint != snippet.Fingerprint)
                .Select(snippet => new Transfer(
                    origins.ContainsKey(snippet) ? Movement.Changed : Movement.Added,
                    after.Snippets[snippet.Position].Title,
                    collection
                )),
            .. old.ExceptBy(origins.Values.Select(origin => origin.Position), snippet => snippet.Position)
                .Select(snippet => new Transfer(Movement.Removed, before.Snippets[snippet.Position].Title, collection)),
        ];
        return transfers.Count > 0
            ? transfers
            : [new Transfer(Movement.Touched, "comments, params or layout", collection)];
    }

    private static IEnumerable<string> Section(string heading, List<Transfer> transfers) =>
        transfers.Count == 0
            ? []
            :
            [
                $"  {heading}: {Tally(transfers)}",
                .. transfers
                    .OrderBy(transfer => transfer.Movement != Movement.Removed)
                    .Take(MostNamed)
                    .Select(transfer =>
                        $"    {"+~-·"[(int)transfer.Movement]} {transfer.Title} ({transfer.Collection})"
                    ),
                .. transfers.Count > MostNamed ? [$"    and {transfers.Count - MostNamed:N0} more"] : (string[])[],
            ];
}
