namespace Snip.Core.Merging;

/// <summary>Pairs everything in a file with what it was in an older version of that file.</summary>
public static class MergeItemOrigins
{
    /// <summary>For each newer item that is not new, the older one that it is or was edited from.</summary>
    public static Dictionary<MergeItem, MergeItem> Find(IReadOnlyList<MergeItem> newer, IReadOnlyList<MergeItem> older)
    {
        var origins = SnippetIdentity.Trace(newer.Where(item => item.IsSnippet), older.Where(item => item.IsSnippet));

        // A setting is known by its key, and a comment by its text.
        var others = older
            .Where(item => !item.IsSnippet)
            .GroupBy(item => (item.Kind, item.Name))
            .ToDictionary(same => same.Key, same => new Queue<MergeItem>(same));
        foreach (var item in newer.Where(item => !item.IsSnippet))
        {
            if (others.TryGetValue((item.Kind, item.Name), out var same) && same.TryDequeue(out var origin))
            {
                origins[item] = origin;
            }
        }

        return origins;
    }

    /// <summary>The older items that the newer version still has, edited or not.</summary>
    public static List<MergeItem> StillIn(IReadOnlyList<MergeItem> newer, IReadOnlyList<MergeItem> older)
    {
        var kept = Find(newer, older).Values.Select(item => item.Fingerprint).ToHashSet();
        return [.. older.Where(item => kept.Contains(item.Fingerprint))];
    }
}
