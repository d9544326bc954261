using Snip.Platform.Text;

namespace Snip.Core.Search;

public static class EntryOrder
{
    public static IReadOnlyList<string> Keys { get; } =
    ["use", "recency", "created", "description", "command", "output", "name"];

    /// <summary>Counts and times fall, and texts rise. A `-` before the key turns that round.</summary>
    public static IEnumerable<Entry> Sort(IEnumerable<Entry> entries, string key)
    {
        static long Created(Entry entry) => entry.Snippet.Created?.ToUnixTimeMilliseconds() ?? 0;
        IEnumerable<Entry> ByText(Func<Entry, string> text) =>
            entries.OrderBy(entry => Folding.Fold(text(entry)), StringComparer.Ordinal);
        var sorted = key.TrimStart('-', '+') switch
        {
            "use" or "uses" => entries.OrderByDescending(entry => entry.Use.Count),
            "recency" => entries
                .OrderByDescending(entry => Math.Max(entry.Use.Last, Created(entry)))
                .ThenByDescending(entry => entry.Position),
            "created" => entries.OrderByDescending(Created).ThenByDescending(entry => entry.Position),
            "description" => ByText(entry => entry.Snippet.Description),
            "command" => ByText(entry => entry.Snippet.Command),
            "output" => ByText(entry => entry.Snippet.Output),
            "name" => ByText(entry => entry.Snippet.Name),
            var other => throw new UsageException(DidYouMean.Unknown("sort key", other, Keys)),
        };
        return key.StartsWith('-') ? sorted.Reverse() : sorted;
    }
}
