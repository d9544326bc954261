using Snip.Core.Search;

namespace Snip.History;

/// <summary>The picker's rows: the library's complete matches, then history, then the partial matches.</summary>
public sealed class LibraryWithHistory(Catalog library, HistoryLoader loader) : ISnippetSource
{
    private HistoryCatalog? history;

    /// <summary>The library only stands in for an empty one, so the user's own commands come first.</summary>
    public bool HoldsExamples { get; init; }

    public int Count => library.Count;

    public SearchResults Search(Query query)
    {
        var snippets = library.Search(query);
        if (query.IsEmpty)
        {
            return snippets;
        }

        // History would give the top row. Any row that is drawn there before it arrives would stay selected.
        if (LeadingRows(snippets) == 0)
        {
            loader.WaitBriefly();
        }

        TakeNewHistory();
        return Mix(query, snippets, shown: snippets, keptRows: 0);
    }

    public SearchResults Update(Query query, SearchResults shown, int selected)
    {
        loader.Start();
        if (query.IsEmpty || !TakeNewHistory())
        {
            return shown;
        }

        return Mix(query, library.Search(query), shown, keptRows: Math.Min(selected + 1, shown.Count));
    }

    private int LeadingRows(SearchResults snippets) => HoldsExamples ? 0 : snippets.LeadingCount;

    private bool TakeNewHistory()
    {
        if (loader.Latest is not { } latest || latest == history)
        {
            return false;
        }

        history = latest;
        if (!HoldsExamples)
        {
            history.LeaveOut(library);
        }

        return true;
    }

    /// <param name="keptRows">So many of the rows that are shown stay where they are.</param>
    private SearchResults Mix(Query query, SearchResults snippets, SearchResults shown, int keptRows)
    {
        if (history is null)
        {
            return snippets;
        }

        var keptCommands = shown.Take(keptRows).Where(row => row.IsHistory).Select(row => row.Snippet.Command).ToList();
        var keptSnippets = keptRows - keptCommands.Count;
        var commands = history.Search(query, except: keptCommands);
        var leading = Math.Max(keptSnippets, LeadingRows(snippets));

        var mixed = new MixedResults(history.Count);
        mixed.Add(shown, 0, keptRows);
        mixed.Add(snippets, keptSnippets, leading);
        mixed.Add(commands, 0, commands.CompleteCount);
        mixed.Add(snippets, leading, snippets.Count);

        // A history has a partial match for nearly anything, so those are a last resort.
        if (mixed.CompleteCount == 0)
        {
            mixed.Add(commands, commands.CompleteCount, commands.Count);
        }

        return mixed;
    }
}
