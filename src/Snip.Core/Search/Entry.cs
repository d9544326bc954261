using Snip.Core.Library;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Core.Search;

/// <summary>A snippet with where it is from.</summary>
/// <param name="Position">Its index in its file when that was read.</param>
public sealed record Entry(
    Snippet Snippet,
    CollectionFile Collection,
    int Position,
    IReadOnlyDictionary<string, Param> FileParams,
    Use Use
)
{
    /// <summary>A line of a history. Its command is plain text, not a template.</summary>
    public bool IsHistory { get; init; }

    /// <summary>Where to look up what the man pages say of it.</summary>
    public (ManualWords? Words, int Row) Manual { get; init; }
}
