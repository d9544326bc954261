using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Sync;

/// <summary>In the order in which a summary lists them.</summary>
public enum Movement
{
    Added,
    Changed,
    Moved,
    Removed,

    /// <summary>One of a file's params, which changes snippets whose own text is the same.</summary>
    ParamChanged,

    /// <summary>Comments, layout, or params that no snippet uses.</summary>
    Touched,
}

/// <summary>One thing that a sync brought or sent.</summary>
public sealed record Transfer(Movement Movement, string Title, string Collection)
{
    internal SnippetId? Id { get; init; }

    private char Sign =>
        Movement switch
        {
            Movement.Added => '+',
            Movement.Removed => '-',
            Movement.Moved => '>',
            Movement.Touched => '·',
            _ => '~',
        };

    public override string ToString() => $"{Sign} {Title} ({Collection})";
}

/// <summary>Finds and counts the differences between two versions of a collection.</summary>
internal static class Transfers
{
    public static List<Transfer> Between(CollectionDocument before, CollectionDocument after, string collection)
    {
        if (before.File.Text == after.File.Text)
        {
            return [];
        }

        var old = CollectionContents.SnippetsOf(before);
        var current = CollectionContents.SnippetsOf(after);
        var origins = SnippetIdentity.Trace(current, old);
        var transfers = new List<Transfer>();
        foreach (var snippet in current)
        {
            var origin = origins.GetValueOrDefault(snippet);
            if (origin?.Fingerprint != snippet.Fingerprint)
            {
                var movement = origin is null ? Movement.Added : Movement.Changed;
                var version = after.Snippets[snippet.Position];
                transfers.Add(new Transfer(movement, version.Title, collection) { Id = version.Id });
            }
        }

        foreach (var snippet in old.ExceptBy(origins.Values.Select(origin => origin.Position), item => item.Position))
        {
            var removed = before.Snippets[snippet.Position];
            transfers.Add(new Transfer(Movement.Removed, removed.Title, collection) { Id = removed.Id });
        }

        var staying = origins
            .Keys.Select(snippet => snippet.Position)
            .Order()
            .Select(position => after.Snippets[position]);
        transfers.AddRange(ParamChanges(before, after, staying, collection));
        return transfers.Count > 0
            ? transfers
            : [new Transfer(Movement.Touched, "comments, params or layout", collection)];
    }

    /// <summary>Makes one transfer of a snippet's removal from one collection and its addition to another.</summary>
    public static void JoinMoves(List<Transfer> transfers)
    {
        var removed = transfers.Where(transfer => transfer.Movement == Movement.Removed).ToLookup(gone => gone.Id);
        var joined = new HashSet<Transfer>();
        for (var at = 0; at < transfers.Count; at++)
        {
            var added = transfers[at];
            var gone = removed[added.Id].FirstOrDefault(other => other.Collection != added.Collection);
            if (added.Movement == Movement.Added && gone is not null && joined.Add(gone))
            {
                transfers[at] = new Transfer(Movement.Moved, added.Title, $"{gone.Collection} to {added.Collection}");
            }
        }

        transfers.RemoveAll(joined.Contains);
    }

    /// <summary>As in "2 added, 1 removed".</summary>
    public static string Tally(IEnumerable<Transfer> transfers)
    {
        var counts = transfers.CountBy(transfer => transfer.Movement).OrderBy(count => count.Key);
        return string.Join(", ", counts.Select(count => Tally(count.Key, count.Value)));
    }

    private static string Tally(Movement movement, int count) =>
        movement switch
        {
            Movement.Added => $"{count:N0} added",
            Movement.Changed => $"{count:N0} changed",
            Movement.Moved => $"{count:N0} moved",
            Movement.Removed => $"{count:N0} removed",
            Movement.ParamChanged => $"{MessageText.Count(count, "param")} changed",
            _ => $"other changes to {MessageText.Count(count, "file")}",
        };

    private static IEnumerable<Transfer> ParamChanges(
        CollectionDocument before,
        CollectionDocument after,
        IEnumerable<Snippet> snippets,
        string collection
    )
    {
        var changed = before
            .Params.Keys.Union(after.Params.Keys)
            .Where(name => Differs(name, before.Params, after.Params))
            .ToHashSet();
        if (changed.Count == 0)
        {
            return [];
        }

        var uses = new List<(string Param, string Snippet)>();
        foreach (var snippet in snippets)
        {
            var old = Param.Gather(snippet, before.Params);
            var current = Param.Gather(snippet, after.Params);
            var names = old
                .Keys.Union(current.Keys)
                .Where(name => changed.Contains(name) && Differs(name, old, current));
            uses.AddRange(names.Select(name => (name, $"'{snippet.Title}'")));
        }

        return uses.GroupBy(use => use.Param, use => use.Snippet)
            .Select(param => new Transfer(
                Movement.ParamChanged,
                $"param <{param.Key}>, in {MessageText.Few([.. param])}",
                collection
            ));
    }

    private static bool Differs(
        string name,
        IReadOnlyDictionary<string, Param> old,
        IReadOnlyDictionary<string, Param> current
    ) =>
        !YamlNode.Same(
            SnippetYaml.ToNode(old.GetValueOrDefault(name) ?? new Param()),
            SnippetYaml.ToNode(current.GetValueOrDefault(name) ?? new Param())
        );
}
