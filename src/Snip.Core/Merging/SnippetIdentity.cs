using Snip.Core.Documents;
using Snip.Core.Snippets;

namespace Snip.Core.Merging;

/// <summary>Snippets store no id, so which one is an edit of which is told from what they still share.</summary>
public static class SnippetIdentity
{
    // A clue is a text that two versions of a snippet share. The surest clues come first.
    private static readonly Func<MergeItem, string?>[] CommandClues = [Content, CommandAndDescription, Command];
    private static readonly Func<MergeItem, string?>[] Clues =
    [
        .. CommandClues,
        Name,
        DescriptionAndDate,
        DateAndProgram,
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
    ) => Pair(left, right, CommandClues);

    private static string Content(MergeItem snippet) => $"{snippet.Fingerprint}";

    private static string CommandAndDescription(MergeItem snippet) =>
        $"{snippet.Text("command")}\0{snippet.Text("description")}";

    private static string? Command(MergeItem snippet) => snippet.Text("command");

    private static string? Name(MergeItem snippet) => snippet.Text("name");

    private static string? DescriptionAndDate(MergeItem snippet) =>
        snippet.Text("description") is { } description ? $"{description}\0{snippet.Text("created")}" : null;

    private static string? DateAndProgram(MergeItem snippet)
    {
        if (snippet.Text("description") is not null || snippet.Text("created") is not { } created)
        {
            return null;
        }

        var program = snippet.Text("command")!.Split(' ')[0];
        return $"{created}\0{program}";
    }

    private static Dictionary<MergeItem, MergeItem> Pair(
        IEnumerable<MergeItem> left,
        IEnumerable<MergeItem> right,
        Func<MergeItem, string?>[] clues
    )
    {
        var pairs = new Dictionary<MergeItem, MergeItem>(ReferenceEqualityComparer.Instance);
        var taken = new HashSet<MergeItem>(ReferenceEqualityComparer.Instance);
        var unpaired = left.ToList();
        var free = right.ToList();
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
                    pairs[snippet] = match;
                    taken.Add(match);
                }
            }

            unpaired.RemoveAll(pairs.ContainsKey);
            free.RemoveAll(taken.Contains);
        }

        return pairs;
    }
}
