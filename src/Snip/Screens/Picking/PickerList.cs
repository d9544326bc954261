using Snip.Core.Library;
using Snip.Core.Search;

namespace Snip.Screens.Picking;

/// <summary>The picker's state: the query, its matches, and which of them are selected and marked.</summary>
internal sealed class PickerList(ISnippetSource source, PickerOptions options)
{
    private readonly OrderedDictionary<RowId, Entry> marked = [];
    private Search? lastSearch;

    public TextBox Box { get; } = new(options.Query);

    public Query Query => CurrentSearch().Query;

    public SearchResults Results => CurrentSearch().Results;

    public bool HasHistory => source.HasHistory;

    public bool ShowsHistoryAlone { get; set; }

    /// <summary>The preview shows the command's parts, with what the manual says of them.</summary>
    public bool Explains { get; set; }

    public int Total => (ShowsHistoryAlone ? 0 : source.Count) + Results.HistoryRows;

    public int Selected => CurrentSearch().Selected;

    public Entry? Current => Results.Count > 0 ? Results[Selected] : null;

    public IReadOnlyCollection<Entry> Marked => marked.Values;

    public int FirstShown
    {
        get => CurrentSearch().FirstShown;
        set => CurrentSearch().FirstShown = value;
    }

    public int PreviewScroll
    {
        get => CurrentSearch().PreviewScroll;
        set => CurrentSearch().PreviewScroll = value;
    }

    /// <summary>Whether the current row may be edited and deleted.</summary>
    public bool CanChange => options.Manages && Current is { Collection.Kind: not CollectionKind.Unsaved };

    /// <summary>Whether the current row is a line of history, which may be saved and hidden.</summary>
    public bool IsOnHistory => options.Manages && Current is { IsHistory: true };

    /// <summary>Takes in the rows that have arrived since the last search.</summary>
    public void Refresh()
    {
        var search = CurrentSearch();
        search.Results = source.Update(search.Query, search.Results, search.Selected);
    }

    /// <summary>Keeps the user's place, after a row has gone.</summary>
    public void SearchAgain()
    {
        var search = CurrentSearch();
        search.Results = source.Search(search.Query);
        Move(0);
    }

    public bool IsMarked(Entry entry) => marked.ContainsKey(RowId.Of(entry));

    public void ToggleMark(Entry entry)
    {
        var id = RowId.Of(entry);
        if (!marked.Remove(id))
        {
            marked.Add(id, entry);
        }
    }

    public void Move(int rows)
    {
        var search = CurrentSearch();
        var last = Math.Max(0, search.Results.Count - 1);
        search.Selected = Math.Clamp(search.Selected + rows, 0, last);
        search.PreviewScroll = 0;
    }

    // Searching waits until the results are needed, so that keys typed ahead cost nothing.
    private Search CurrentSearch()
    {
        if (
            lastSearch is null
            || lastSearch.Text != Box.Text
            || lastSearch.Query.IsForHistoryAlone != ShowsHistoryAlone
        )
        {
            var query = new Query(Box.Text, options.Tags, options.Exact) { IsForHistoryAlone = ShowsHistoryAlone };
            lastSearch = new Search(Box.Text, query) { Results = source.Search(query) };
        }

        return lastSearch;
    }

    private readonly record struct RowId(CollectionFile Collection, int Position)
    {
        public static RowId Of(Entry entry) => new(entry.Collection, entry.Position);
    }

    /// <summary>One query's matches and the user's place in them. A new query starts at the top.</summary>
    private sealed record Search(string Text, Query Query)
    {
        public required SearchResults Results { get; set; }

        public int Selected { get; set; }

        public int FirstShown { get; set; }

        public int PreviewScroll { get; set; }
    }
}
