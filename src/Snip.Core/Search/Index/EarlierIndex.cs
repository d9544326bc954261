using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.Search.Index;

/// <summary>
/// Uses a file's stored index, however old, so that only the snippets that differ from it are parsed. The index is
/// believed only for text whose hash it has.
/// </summary>
internal sealed class EarlierIndex(string cacheFolder)
{
    /// <summary>An excerpt with every snippet that shares its command or name with one of these.</summary>
    /// <returns>Null if the file must be parsed whole.</returns>
    internal CollectionExcerpt? Around(IReadOnlyList<Snippet> snippets, string path, byte[] bytes) =>
        WithIndex(path, index =>
        {
            var keys = snippets.SelectMany(snippet => new[] { snippet.Id.Value, IndexHeader.NameKey(snippet.Name) });
            var wanted = keys.SelectMany(index.RowsWithKey).ToHashSet();
            return CollectionExcerpt.Cut(TextFile.Decode(bytes, path), path, index.Outline, wanted);
        });

    /// <summary>What a new index is made from. Null if the file must be parsed whole.</summary>
    internal IndexContent? Update(string path, byte[] bytes) => WithIndex(path, index =>
        {
            var outline = index.Outline;
            if (CollectionExcerpt.Cut(TextFile.Decode(bytes, path), path, outline, []) is not { } excerpt)
            {
                return null;
            }

            return new IndexContent(excerpt.AllSnippets(index.AllRows()), excerpt.Document.Params, [])
            {
                Outline = excerpt.Outline(outline),
            };
        });

    private T? WithIndex<T>(string path, Func<CollectionIndex, T?> use)
        where T : class
    {
        try
        {
            var indexPath = IndexCache.PathFor(cacheFolder, path);
            var pages = IndexPages.Map(indexPath, source: null, () => throw new SnipException("the index is damaged"));
            if (pages is null || pages.Count<byte>(Section.Outline) == 0)
            {
                return null;
            }

            return use(new CollectionIndex(new CollectionFile("", path, CollectionKind.Unsaved), pages));
        }
        catch (SnipException)
        {
            // A damaged index only costs time, and a fault of the file's is met again by the whole reading.
            return null;
        }
    }
}
