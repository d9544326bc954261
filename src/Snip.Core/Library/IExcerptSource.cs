using Snip.Core.Documents;
using Snip.Core.Snippets;

namespace Snip.Core.Library;

/// <summary>Spares a change to a large file the parsing of what it does not touch.</summary>
public interface IExcerptSource
{
    /// <summary>
    /// An excerpt with every snippet that shares its command or name with one of these. Null if the file must be
    /// parsed whole.
    /// </summary>
    CollectionExcerpt? Around(IReadOnlyList<Snippet> snippets, string path, byte[] bytes);
}
