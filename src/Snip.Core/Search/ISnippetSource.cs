namespace Snip.Core.Search;

/// <summary>Rows to choose from. The picker and the external selectors know no more of a source than this.</summary>
public interface ISnippetSource
{
    /// <summary>How many rows there are in all.</summary>
    int Count { get; }

    SearchResults Search(Query query);
}
