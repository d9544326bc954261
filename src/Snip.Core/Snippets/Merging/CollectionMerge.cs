using Snip.Core.Yaml;

namespace Snip.Core.Snippets.Merging;

/// <param name="Conflicts">A sentence for each thing that both sides changed, and of which both versions were kept.</param>
/// <param name="Combined">The fingerprints of snippets that were made out of two changed versions.</param>
public sealed record MergeResult(
    CollectionDocument Document,
    IReadOnlyList<string> Conflicts,
    IReadOnlyList<long> Combined
);

/// <summary>
/// The three-way merge behind sync, undo and edit: what the other side changed since the ancestor is
/// spliced into the target.
/// </summary>
public sealed class CollectionMerge
{
    private readonly CollectionDocument target;
    private readonly CollectionDocument other;
    private readonly CollectionEdit edit;
    private readonly List<string> conflicts = [];
    private readonly List<long> combined = [];
    private readonly List<int> additions = [];

    private CollectionMerge(CollectionDocument target, CollectionDocument other)
    {
        this.target = target;
        this.other = other;
        edit = target.Edit();
    }

    public static MergeResult Merge(CollectionDocument ancestor, CollectionDocument target, CollectionDocument other) =>
        ancestor.File.Text == target.File.Text ? new MergeResult(other, [], [])
        : ancestor.File.Text == other.File.Text || target.File.Text == other.File.Text ? new MergeResult(target, [], [])
        : Merge(CollectionContents.Of(ancestor), target, other);

    public static MergeResult Merge(
        IReadOnlyList<MergeItem> ancestor,
        CollectionDocument target,
        CollectionDocument other
    )
    {
        var merge = new CollectionMerge(target, other);
        var (before, ours, theirs) = (
            ancestor.ToLookup(item => item.Kind),
            CollectionContents.Of(target).ToLookup(item => item.Kind),
            CollectionContents.Of(other).ToLookup(item => item.Kind)
        );
        merge.MergeSnippets(before[MergeItemKind.Snippet], ours[MergeItemKind.Snippet], theirs[MergeItemKind.Snippet]);
        merge.MergeSettings(before[MergeItemKind.Setting], ours[MergeItemKind.Setting], theirs[MergeItemKind.Setting]);
        var document = CommentMerge.Merge(
            merge.edit.Apply(),
            before[MergeItemKind.Comment],
            (target, ours[MergeItemKind.Comment]),
            (other, theirs[MergeItemKind.Comment])
        );
        return new MergeResult(document, merge.conflicts, merge.combined);
    }

    private void MergeSnippets(
        IEnumerable<MergeItem> ancestors,
        IEnumerable<MergeItem> ours,
        IEnumerable<MergeItem> theirs
    )
    {
        var agreed = ours.Select(item => item.Fingerprint)
            .Intersect(theirs.Select(item => item.Fingerprint))
            .ToHashSet();
        List<MergeItem> Open(IEnumerable<MergeItem> items) =>
            [.. items.Where(item => !agreed.Contains(item.Fingerprint))];
        var (before, inTarget, inOther) = (Open(ancestors), Open(ours), Open(theirs));
        var (targetWas, otherWas) = (SnippetIdentity.Trace(inTarget, before), SnippetIdentity.Trace(inOther, before));
        var otherIs = otherWas.ToDictionary(pair => pair.Value.Fingerprint, pair => pair.Key);

        var (loneInTarget, loneInOther) = (new List<MergeItem>(), new List<MergeItem>());
        foreach (var snippet in inTarget)
        {
            if (
                targetWas.TryGetValue(snippet, out var ancestor)
                && otherIs.Remove(ancestor.Fingerprint, out var counterpart)
            )
            {
                Combine(ancestor, snippet, counterpart);
            }
            else if (ancestor?.Fingerprint == snippet.Fingerprint)
            {
                edit.Remove(snippet.Position);
            }
            else
            {
                loneInTarget.Add(snippet);
            }
        }

        // New on the other side, or edited there and removed here: an edit beats a deletion.
        loneInOther.AddRange(
            inOther.Where(snippet =>
                !otherWas.TryGetValue(snippet, out var ancestor)
                || (otherIs.ContainsKey(ancestor.Fingerprint) && ancestor.Fingerprint != snippet.Fingerprint)
            )
        );
        var twins = SnippetIdentity.ByCommand(loneInOther, loneInTarget);
        foreach (var snippet in loneInOther)
        {
            if (twins.TryGetValue(snippet, out var twin))
            {
                Combine(null, twin, snippet);
            }
            else
            {
                additions.Add(snippet.Position);
            }
        }

        additions.Order().ToList().ForEach(position => edit.Add(other.Item(position, withHeading: true)));
    }

    private void Combine(MergeItem? ancestor, MergeItem inTarget, MergeItem inOther)
    {
        var node = (YamlMap)inTarget.Node!;
        if (
            FieldMerge.Changes(ancestor?.Node as YamlMap, node, (YamlMap)inOther.Node!, out var field)
            is not { } changes
        )
        {
            additions.Add(inOther.Position);
            var snippet = other.Snippets[inOther.Position];
            conflicts.Add(
                $"the two sides differ on the {field} of '{snippet.Title}'; "
                    + $"both versions are kept, and `snip edit {snippet.Reference}` lets you settle it"
            );
            return;
        }

        changes.ForEach(change => edit.Set(inTarget.Position, change.Key, change.Value));
        if (ancestor?.Fingerprint != inTarget.Fingerprint && ancestor?.Fingerprint != inOther.Fingerprint)
        {
            combined.Add(CollectionContents.Fingerprint(inTarget with { Node = node.With(changes) }, 0));
        }
    }

    private void MergeSettings(
        IEnumerable<MergeItem> ancestors,
        IEnumerable<MergeItem> ours,
        IEnumerable<MergeItem> theirs
    )
    {
        static Dictionary<string, YamlNode?> ByName(IEnumerable<MergeItem> items) =>
            items.DistinctBy(item => item.Name).ToDictionary(item => item.Name, item => item.Node);
        var before = ByName(ancestors);
        var inTarget = ByName(ours);
        var inOther = ByName(theirs);
        var existing = (target.Root as YamlMap)?["params"] as YamlMap ?? new YamlMap([]);
        var parameters = new OrderedDictionary<string, YamlNode?>(
            existing.Pairs.Select(pair => KeyValuePair.Create(pair.Key.Value, (YamlNode?)pair.Value))
        );
        void Set(string name, YamlNode? value)
        {
            if (name.StartsWith(CollectionContents.ParamPrefix, StringComparison.Ordinal))
            {
                parameters[name[CollectionContents.ParamPrefix.Length..]] = value;
            }
            else
            {
                edit.SetTopLevel(name, value);
            }
        }

        foreach (var name in ours.Concat(theirs).Select(item => item.Name).Distinct())
        {
            var ancestor = before.GetValueOrDefault(name);
            var theirValue = inOther.GetValueOrDefault(name);
            if (FieldMerge.TryMerge("", ancestor, inTarget.GetValueOrDefault(name), theirValue, out var merged))
            {
                Set(name, merged);
                continue;
            }

            var spare = Enumerable
                .Range(2, int.MaxValue - 2)
                .Select(number => $"{name}-{number}")
                .First(free => !inTarget.ContainsKey(free) && !inOther.ContainsKey(free));
            Set(spare, theirValue);
            conflicts.Add(
                $"the two sides differ on '{name.Split('\n')[^1]}'; the second version is kept as '{spare.Split('\n')[^1]}'"
            );
        }

        var wanted = new YamlMap([
            .. parameters
                .Where(param => param.Value is not null)
                .Select(param => new YamlPair(param.Key, param.Value!)),
        ]);
        if (!YamlNode.Same(wanted, existing))
        {
            edit.SetTopLevel("params", wanted.Pairs.Count > 0 ? wanted : null);
        }
    }
}
