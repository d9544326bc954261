using Snip.Core.Documents;
using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>Merges the other side's snippets into an edit of the target. An edit always wins over a removal.</summary>
internal sealed class SnippetMerge(CollectionEdit edit, CollectionDocument other)
{
    private readonly List<int> positionsToCopy = [];

    public List<string> Conflicts { get; } = [];

    /// <summary>The fingerprints of snippets that were made out of two changed versions.</summary>
    public List<long> Combined { get; } = [];

    public void Merge(MergeSides snippets)
    {
        var differing = WithoutAgreed(snippets);
        var targetOrigins = SnippetIdentity.Trace(differing.Target, differing.Ancestor);
        var otherOrigins = SnippetIdentity.Trace(differing.Other, differing.Ancestor);
        var unpairedByAncestor = otherOrigins.ToDictionary(pair => pair.Value.Fingerprint, pair => pair.Key);

        var onlyInTarget = PairByAncestor(differing.Target, targetOrigins, unpairedByAncestor);
        var onlyInOther = NewOrEdited(differing.Other, otherOrigins, unpairedByAncestor);
        PairByCommand(onlyInTarget, onlyInOther);
        CopyFromOther();
    }

    /// <summary>Phase 1: a snippet that is the same on both sides needs no work.</summary>
    private static MergeSides WithoutAgreed(MergeSides snippets)
    {
        var agreed = snippets.Target.Select(item => item.Fingerprint).ToHashSet();
        agreed.IntersectWith(snippets.Other.Select(item => item.Fingerprint));
        return snippets.Where(item => !agreed.Contains(item.Fingerprint));
    }

    /// <summary>
    /// Phase 2: combines two versions of one ancestor, and removes what only the other side touched by removing it.
    /// Each pair found is taken out of <paramref name="unpairedByAncestor"/>.
    /// </summary>
    /// <returns>The target's snippets that are new, or edited here and removed on the other side.</returns>
    private List<MergeItem> PairByAncestor(
        IReadOnlyList<MergeItem> snippets,
        Dictionary<MergeItem, MergeItem> origins,
        Dictionary<long, MergeItem> unpairedByAncestor
    )
    {
        var onlyInTarget = new List<MergeItem>();
        foreach (var snippet in snippets)
        {
            if (!origins.TryGetValue(snippet, out var ancestor))
            {
                onlyInTarget.Add(snippet);
            }
            else if (unpairedByAncestor.Remove(ancestor.Fingerprint, out var counterpart))
            {
                Combine(ancestor, snippet, counterpart);
            }
            else if (ancestor.Fingerprint == snippet.Fingerprint)
            {
                edit.Remove(snippet.Position);
            }
            else
            {
                onlyInTarget.Add(snippet);
            }
        }

        return onlyInTarget;
    }

    /// <summary>Phase 3: finds the other side's snippets that are new, or edited there and removed here.</summary>
    private static List<MergeItem> NewOrEdited(
        IReadOnlyList<MergeItem> snippets,
        Dictionary<MergeItem, MergeItem> origins,
        Dictionary<long, MergeItem> unpairedByAncestor
    )
    {
        var onlyInOther = new List<MergeItem>();
        foreach (var snippet in snippets)
        {
            if (!origins.TryGetValue(snippet, out var ancestor))
            {
                onlyInOther.Add(snippet);
                continue;
            }

            var removedInTarget = unpairedByAncestor.ContainsKey(ancestor.Fingerprint);
            var edited = ancestor.Fingerprint != snippet.Fingerprint;
            if (removedInTarget && edited)
            {
                onlyInOther.Add(snippet);
            }
        }

        return onlyInOther;
    }

    /// <summary>Phase 4: a command that both sides added becomes one snippet. The rest are to be copied.</summary>
    private void PairByCommand(List<MergeItem> onlyInTarget, List<MergeItem> onlyInOther)
    {
        var counterparts = SnippetIdentity.ByCommand(onlyInOther, onlyInTarget);
        foreach (var snippet in onlyInOther)
        {
            if (counterparts.TryGetValue(snippet, out var counterpart))
            {
                Combine(ancestor: null, counterpart, snippet);
            }
            else
            {
                positionsToCopy.Add(snippet.Position);
            }
        }
    }

    /// <summary>Phase 5: appends the copies, in the order that the other side has them.</summary>
    private void CopyFromOther()
    {
        foreach (var position in positionsToCopy.Order())
        {
            edit.Add(other.Item(position, withHeading: true));
        }
    }

    private void Combine(MergeItem? ancestor, MergeItem inTarget, MergeItem inOther)
    {
        var node = (YamlMap)inTarget.Node!;
        var changes = FieldMerge.Changes(ancestor?.Node as YamlMap, node, (YamlMap)inOther.Node!, out var field);
        if (changes is null)
        {
            KeepBoth(inOther, field);
            return;
        }

        foreach (var (key, value) in changes)
        {
            edit.Set(inTarget.Position, key, value);
        }

        var bothChanged = ancestor?.Fingerprint != inTarget.Fingerprint && ancestor?.Fingerprint != inOther.Fingerprint;
        if (bothChanged)
        {
            Combined.Add(CollectionContents.Fingerprint(inTarget with { Node = node.With(changes) }, copy: 0));
        }
    }

    private void KeepBoth(MergeItem inOther, string field)
    {
        positionsToCopy.Add(inOther.Position);
        var snippet = other.Snippets[inOther.Position];
        Conflicts.Add(
            $"the two sides differ on the {field} of '{snippet.Title}'; "
                + $"both versions are kept, and `snip edit {snippet.Reference}` lets you settle it"
        );
    }
}
