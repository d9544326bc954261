using Snip.Core.Search;

namespace Snip.Context;

/// <summary>What to search for, and where.</summary>
internal sealed record SearchRequest(string Text)
{
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>A collection or a subfolder; null is all of them.</summary>
    public string? Collection { get; init; }

    public bool Exact { get; init; }

    public bool IsFiltered => Tags.Count > 0 || Collection is not null;

    public Query ToQuery() => new(Text, Tags, Exact);
}
