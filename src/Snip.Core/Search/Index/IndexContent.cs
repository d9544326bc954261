using Snip.Core.Documents;
using Snip.Core.Snippets;

namespace Snip.Core.Search.Index;

/// <summary>What an index is made from, whether or not it came from a file.</summary>
/// <param name="Params">The placeholder settings that all the snippets share.</param>
public sealed record IndexContent(
    IReadOnlyList<Snippet> Snippets,
    IReadOnlyDictionary<string, Param> Params,
    IReadOnlyList<string> Warnings
)
{
    public CollectionOutline Outline { get; init; } = CollectionOutline.None;

    public List<int> LinkStarts { get; init; } = [];

    /// <inheritdoc cref="Section.Links"/>
    public List<int> Links { get; init; } = [];

    public static IndexContent Of(CollectionDocument document) =>
        new(document.Snippets, document.Params, document.Warnings);

    public static IndexContent Of(IReadOnlyList<Snippet> snippets) =>
        new(snippets, new Dictionary<string, Param>(), []);
}
