using System.Text;
using Snip.Core.Library;
using Snip.Platform;

namespace Snip.Import;

/// <summary>
/// What a repository has offered to a collection before. One of those that the collection lacks was edited or removed
/// by the user, so a later import must not bring it again.
/// </summary>
public sealed class OfferedSnippets
{
    private readonly string path;
    private readonly SortedSet<string> ids = new(StringComparer.Ordinal);

    /// <param name="path">The file that lists their ids.</param>
    public OfferedSnippets(string path, CollectionFile collection)
    {
        this.path = path;

        // Deleting the whole collection is the way to start afresh.
        if (File.Exists(collection.Path) && Files.ReadIfThere(path) is { } bytes)
        {
            ids.UnionWith(Encoding.UTF8.GetString(bytes).Split('\n', StringSplitOptions.RemoveEmptyEntries));
        }
    }

    /// <summary>What a new collection's file starts with.</summary>
    public string Heading { get; init; } = "";

    public bool Has(ImportedSnippet imported) => ids.Contains($"{imported.Snippet.Id}");

    /// <summary>The list is part of the import's change, so that `undo` takes it back too.</summary>
    public void Write(LibraryChange change, IEnumerable<ImportedSnippet> offered)
    {
        var all = ids.Union(offered.Select(imported => $"{imported.Snippet.Id}"));
        change.WriteBytes(path, Encoding.UTF8.GetBytes(string.Join('\n', all)));
    }
}
