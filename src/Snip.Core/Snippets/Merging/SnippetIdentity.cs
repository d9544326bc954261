namespace Snip.Core.Snippets.Merging;

/// <summary>Snippets store no id, so which one is an edit of which is told from what they still share.</summary>
public static class SnippetIdentity
{
    private static readonly Func<MergeItem, string?>[] Clues =
    [
        snippet => $"{snippet.Fingerprint}",
        snippet => $"{snippet.Text("command")}\0{snippet.Text("description")}",
        snippet => snippet.Text("command"),
        snippet => snippet.Text("name"),
        snippet => snippet.Text("description") is { } description ? $"{description}\0{snippet.Text("created")}" : null,
        snippet =>
            snippet.Text("description") is null && snippet.Text("created") is { } created
                ? $"{created}\0{snippet.Text("command")!.Split(' ')[0]}"
                : null,
    ];

    /// <summary>For each newer snippet that has one, the older one that it is or came from.</summary>
    public static Dictionary<MergeItem, MergeItem> Trace(IEnumerable<MergeItem> newer, IEnumerable<MergeItem> older) =>
        Pair(newer, older, Clues);

    /// <summary>Each snippet's id before and after, which differ where its command was edited.</summary>
    public static IEnumerable<(SnippetId From, SnippetId To)> EditedIds(
        CollectionDocument before,
        CollectionDocument after
    )
    {
        var origins = Trace(CollectionContents.SnippetsOf(after), CollectionContents.SnippetsOf(before));
        return origins.Select(pair => (before.Snippets[pair.Value.Position].Id, after.Snippets[pair.Key.Position].Id));
    }

    /// <summary>The same for two sides with no past in common, where only the command tells.</summary>
    public static Dictionary<MergeItem, MergeItem> ByCommand(
        IEnumerable<MergeItem> left,
        IEnumerable<MergeItem> right
    ) => Pair(left, right, Clues[..3]);

    private static Dictionary<MergeItem, MergeItem> Pair(
        IEnumerable<MergeItem> left,
        IEnumerable<MergeItem> right,
        Func<MergeItem, string?>[] clues
    )
    {
        var pairs = new Dictionary<MergeItem, MergeItem>(ReferenceEqualityComparer.Instance);
        var taken = new HashSet<MergeItem>(ReferenceEqualityComparer.Instance);
        var (unpaired, free) = (left.ToList(), right.ToList());
        foreach (var clue in clues.TakeWhile(_ => unpaired.Count > 0))
        {
            var candidates = free.GroupBy(clue)
                .Where(group => group.Key is not null)
                .ToDictionary(group => group.Key!, group => new Queue<MergeItem>(group));
            foreach (var snippet in unpaired)
            {
                if (
                    clue(snippet) is { } key
                    && candidates.TryGetValue(key, out var queue)
                    && queue.TryDequeue(out var match)
                )
                {
                    taken.Add(pairs[snippet] = match);
                }
            }

            unpaired.RemoveAll(pairs.ContainsKey);
            free.RemoveAll(taken.Contains);
        }

        return pairs;
    }
}
