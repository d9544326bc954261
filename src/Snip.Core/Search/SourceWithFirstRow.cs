namespace Snip.Core.Search;

/// <summary>Puts one more row above a source's, for as long as the query is the given one.</summary>
public sealed class SourceWithFirstRow(ISnippetSource source, Entry first, string queryText) : ISnippetSource
{
    public int Count => source.Count + 1;

    public SearchResults Search(Query query)
    {
        var results = source.Search(query);
        return query.Text == queryText.Trim() ? new Results(first, results) : results;
    }

    public SearchResults Update(Query query, SearchResults shown, int selected) =>
        shown is Results results
            ? new Results(first, source.Update(query, results.Rest, selected - 1))
            : source.Update(query, shown, selected);

    private sealed class Results(Entry first, SearchResults rest) : SearchResults
    {
        public SearchResults Rest => rest;

        public override int Count => rest.Count + 1;

        public override int CompleteCount => rest.CompleteCount + 1;

        public override int HistoryRows => rest.HistoryRows;

        public override Entry this[int index] => index == 0 ? first : rest[index - 1];

        public override bool IsComplete(int index) => index == 0 || rest.IsComplete(index - 1);
    }
}
