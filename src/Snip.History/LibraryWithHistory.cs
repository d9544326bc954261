using Snip.Core.Search;

namespace Snip.History;

/// <summary>The picker's rows: the library's at once, and the history's as they arrive.</summary>
public sealed class LibraryWithHistory(Catalog library, HistoryLoader loader) : ISnippetSource
{
    private HistoryCatalog? history;

    // The library's matches for the latest query.
    private SearchResults snippets = new([]);

    /// <summary>The library only stands in for an empty one, so the user's own commands match before it.</summary>
    public bool HoldsExamples { get; init; }

    public int Count => library.Count;

    public bool HasHistory => true;

    public SearchResults Search(Query query)
    {
        TakeNewHistory();
        snippets = SearchLibrary(query);

        // Any row that is drawn on top before the history arrives would stay selected.
        if (history is null && !GivesTopRow(query))
        {
            loader.WaitBriefly();
            snippets = TakeNewHistory() ? SearchLibrary(query) : snippets;
        }

        return Mix(query, kept: new SearchResults([]));
    }

    public SearchResults Update(Query query, SearchResults shown, int selected)
    {
        loader.Start();
        return TakeNewHistory() ? Mix(query, kept: new SearchResults(shown.Before(selected + 1))) : shown;
    }

    private SearchResults SearchLibrary(Query query)
    {
        query.Recognize(word => history?.HasWord(word) == true);
        if (query.IsForHistoryAlone)
        {
            query.Recognize(library.IsRealWord);
            return new SearchResults([]);
        }

        var found = library.Search(query);
        return HoldsExamples && !query.IsEmpty
            ? new SearchResults(found.Groups.ConvertAll(group => group with { Origin = Origin.Public }))
            : found;
    }

    /// <summary>Whether the library's best row comes first, whatever the history has.</summary>
    private bool GivesTopRow(Query query) =>
        snippets.Groups switch
        {
            [{ Pin: { } pin }, ..] => pin <= 0,
            [{ Match: Match.AsTyped, Origin: Origin.Own }, ..] => library.ChosenFor(query).Count == 0,
            _ => false,
        };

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

    /// <param name="kept">The rows on the screen that are to stay where they are.</param>
    private SearchResults Mix(Query query, SearchResults kept)
    {
        if (history is null)
        {
            return snippets;
        }

        var keptCommands = kept.Where(row => row.IsHistory)
            .Select(row => HistoryCatalog.IdOf(row.Snippet.Command))
            .ToList();
        var commands = history.Search(query, library.ChosenFor(query), except: keptCommands);
        var groups = RowMixer.InOrder([.. snippets.From(kept.Count - keptCommands.Count), .. commands.Groups], kept);
        var rest = query.IsEmpty ? groups : RowMixer.Share(groups, kept.Count);
        return new SearchResults([.. kept.Groups, .. rest]) { HistoryRows = history.Count };
    }
}
