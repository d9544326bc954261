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
    Removed,

    /// <summary>One of a file's params, which changes snippets whose own text is the same.</summary>
    ParamChanged,

    /// <summary>Comments, layout, or params that no snippet uses.</summary>
    Touched,
}

/// <summary>One thing that a sync brought or sent.</summary>
public sealed record Transfer(Movement Movement, string Title, string Collection)
{
    private char Sign =>
        Movement switch
        {
            Movement.Added => '+',
            Movement.Removed => '-',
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
                transfers.Add(new Transfer(movement, after.Snippets[snippet.Position].Title, collection));
            }
        }

        foreach (var snippet in old.ExceptBy(origins.Values.Select(origin => origin.Position), item => item.Position))
        {
            transfers.Add(new Transfer(Movement.Removed, before.Snippets[snippet.Position].Title, collection));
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
