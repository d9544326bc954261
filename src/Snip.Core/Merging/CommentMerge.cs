using Snip.Core.Documents;
using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>
/// Gives a merged document the comments that either side added, and takes out those that either side removed.
/// </summary>
internal static class CommentMerge
{
    public static CollectionDocument Merge(
        CollectionDocument merged,
        MergeSides comments,
        CollectionDocument target,
        CollectionDocument other
    )
    {
        if (comments.Target.Count == 0 && comments.Other.Count == 0)
        {
            return merged;
        }

        var wanted = Wanted(comments);
        var text = merged.File.Text;
        var splicer = new YamlSplicer(text, merged.File.NewLine, new YamlWriter(), cautious: false);
        foreach (var comment in CollectionContents.Of(merged).Where(item => item.IsComment))
        {
            if (!wanted.Remove(comment.Fingerprint))
            {
                splicer.RemoveComment(comment.Position);
            }
        }

        InsertMissing(splicer, merged, target, comments.Target, wanted);
        InsertMissing(splicer, merged, other, comments.Other, wanted);
        return ReadBack(merged, splicer.Result());
    }

    /// <summary>The fingerprints of the comments that either side added, or that both sides kept.</summary>
    private static HashSet<long> Wanted(MergeSides comments)
    {
        var inTarget = comments.Target.Select(item => item.Fingerprint).ToHashSet();
        var inOther = comments.Other.Select(item => item.Fingerprint).ToHashSet();
        var added = inTarget.Union(inOther).Except(comments.Ancestor.Select(item => item.Fingerprint));
        return [.. added, .. inTarget.Intersect(inOther)];
    }

    /// <summary>Inserts one side's comments that are still wanted, and takes them out of that set.</summary>
    private static void InsertMissing(
        YamlSplicer splicer,
        CollectionDocument merged,
        CollectionDocument source,
        IReadOnlyList<MergeItem> comments,
        HashSet<long> wanted
    )
    {
        var layout = new YamlLayout(merged.File.Text);
        var sourceLayout = new YamlLayout(source.File.Text);
        var positions = merged
            .Snippets.Index()
            .DistinctBy(snippet => snippet.Item.Command)
            .ToDictionary(snippet => snippet.Item.Command, snippet => snippet.Index);
        var owner = 0;
        foreach (var comment in comments)
        {
            if (!wanted.Remove(comment.Fingerprint))
            {
                continue;
            }

            // A comment belongs to the snippet that it stands in or above.
            while (owner < source.Nodes.Count && sourceLayout.LineEnd(source.Nodes[owner].End) < comment.Position)
            {
                owner++;
            }

            if (comment.Position < ListStart(source))
            {
                splicer.Insert(EndOfOpeningComments(layout), comment.Name + "\n");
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
                splicer.Insert(merged.File.Text.Length, comment.Name + "\n");
            }
        }
    }

    private static CollectionDocument ReadBack(CollectionDocument merged, string text)
    {
        if (text == merged.File.Text)
        {
            return merged;
        }

        var commented = CollectionDocument.Parse((merged.File with { Text = text }).Storable(), merged.Path);
        if (!YamlNode.Same(commented.Root, merged.Root))
        {
            throw new SnipException(
                $"cannot merge the comments of {merged.Path} without changing a snippet; it is unchanged"
            );
        }

        return commented;
    }

    private static int ListStart(CollectionDocument document) =>
        (document.Root as YamlMap)?.Pairs.FirstOrDefault(pair => pair.Is(CollectionDocument.ListKey)).Key?.Start
        ?? document.List?.Start
        ?? int.MaxValue;

    private static int EndOfOpeningComments(YamlLayout layout)
    {
        var at = 0;
        while (at < layout.Text.Length && layout.Text[at] == '#')
        {
            at = layout.NextLine(at);
        }

        return at;
    }
}
