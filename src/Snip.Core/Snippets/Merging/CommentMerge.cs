using Snip.Core.Yaml;

namespace Snip.Core.Snippets.Merging;

/// <summary>Gives a merged document the comments that either side added, and takes out those that either side removed.</summary>
internal static class CommentMerge
{
    public static CollectionDocument Merge(
        CollectionDocument merged,
        IEnumerable<MergeItem> ancestors,
        (CollectionDocument Document, IEnumerable<MergeItem> Comments) target,
        (CollectionDocument Document, IEnumerable<MergeItem> Comments) other
    )
    {
        static HashSet<long> Fingerprints(IEnumerable<MergeItem> items) => [.. items.Select(item => item.Fingerprint)];
        var (before, ours, theirs) = (
            Fingerprints(ancestors),
            Fingerprints(target.Comments),
            Fingerprints(other.Comments)
        );
        if (ours.Count + theirs.Count == 0)
        {
            return merged;
        }

        var wanted = ours.Union(theirs)
            .Where(comment => !before.Contains(comment) || (ours.Contains(comment) && theirs.Contains(comment)))
            .ToHashSet();
        var (text, layout) = (merged.File.Text, new YamlLayout(merged.File.Text));
        var splicer = new YamlSplicer(text, merged.File.NewLine, new YamlWriter(), cautious: false);
        foreach (var comment in CollectionContents.Of(merged).Where(item => item.Kind == MergeItemKind.Comment))
        {
            if (!wanted.Remove(comment.Fingerprint))
            {
                splicer.RemoveComment(comment.Position);
            }
        }

        var positions = merged
            .Snippets.Index()
            .DistinctBy(snippet => snippet.Item.Command)
            .ToDictionary(snippet => snippet.Item.Command, snippet => snippet.Index);
        foreach (var (source, comments) in (ReadOnlySpan<(CollectionDocument, IEnumerable<MergeItem>)>)[target, other])
        {
            var owner = 0;
            foreach (var comment in comments.Where(comment => wanted.Remove(comment.Fingerprint)))
            {
                // A comment belongs to the snippet that it stands in or above.
                while (
                    owner < source.Nodes.Count
                    && new YamlLayout(source.File.Text).LineEnd(source.Nodes[owner].End) < comment.Position
                )
                {
                    owner++;
                }

                if (comment.Position < ListStart(source))
                {
                    splicer.Insert(Heading(layout), comment.Name + "\n");
                }
                else if (
                    owner < source.Nodes.Count
                    && merged.List is { IsFlow: false } list
                    && positions.TryGetValue(source.Snippets[owner].Command, out var position)
                )
                {
                    var place = layout.Place(list, position);
                    splicer.Insert(place.Start, new string(' ', place.Column) + comment.Name + "\n");
                }
                else
                {
                    splicer.Insert(text.Length, comment.Name + "\n");
                }
            }
        }

        var result = splicer.Result();
        var commented =
            result == text
                ? merged
                : CollectionDocument.Parse((merged.File with { Text = result }).Storable(), merged.Path);
        return YamlNode.Same(commented.Root, merged.Root)
            ? commented
            : throw new SnipException(
                $"cannot merge the comments of {merged.Path} without changing a snippet; it is unchanged"
            );
    }

    private static int ListStart(CollectionDocument document) =>
        (document.Root as YamlMap)?.Pairs.FirstOrDefault(pair => pair.Is(CollectionDocument.ListKey)).Key?.Start
        ?? document.List?.Start
        ?? int.MaxValue;

    // Past the comment lines that open the file.
    private static int Heading(YamlLayout layout)
    {
        var at = 0;
        while (at < layout.Text.Length && layout.Text[at] == '#')
        {
            at = layout.NextLine(at);
        }

        return at;
    }
}
