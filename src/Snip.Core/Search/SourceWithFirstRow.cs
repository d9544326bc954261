namespace Snip.Core.Search;

/// <summary>Puts one more row above a source's, for as long as the query is the given one.</summary>
public sealed class SourceWithFirstRow(ISnippetSource source, Entry first, string queryText) : ISnippetSource
{
    public int Count => source.Count + 1;

    public bool HasHistory => source.HasHistory;

    public SearchResults Search(Query query) => Applies(query) ? WithFirst(source.Search(query)) : source.Search(query);

    public SearchResults Update(Query query, SearchResults shown, int selected)
    {
        if (!Applies(query))
        {
            return source.Update(query, shown, selected);
        }

        var rest = new SearchResults(shown.From(1)) { HistoryRows = shown.HistoryRows };
        return WithFirst(source.Update(query, rest, selected - 1));
    }

    private bool Applies(Query query) => query.Text == queryText.Trim() && !query.IsForHistoryAlone;

    private SearchResults WithFirst(SearchResults rest) =>
        new([new RowGroup(Match.AsTyped, Origin.Own, 1, _ => first), .. rest.Groups])
        {
            HistoryRows = rest.HistoryRows,
        };
}
