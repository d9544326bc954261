namespace Snip.Core.Search;

/// <summary>Rows to choose from. The picker and the external selectors know no more of a source than this.</summary>
public interface ISnippetSource
{
    /// <summary>How many rows there are in all.</summary>
    int Count { get; }

    /// <summary>Whether it heeds <see cref="Query.IsForHistoryAlone"/>.</summary>
    bool HasHistory => false;

    SearchResults Search(Query query);

    /// <summary>The results with the rows that arrived since. The selected row and those above it stay put.</summary>
    SearchResults Update(Query query, SearchResults shown, int selected) => shown;
}
