using Snip.Core.Search;

namespace Snip.History;

/// <summary>The picker's rows: the library's at once, and those of the history and the manual as they arrive.</summary>
public sealed class LibraryWithHistory(Catalog library, HistoryLoader loader) : ISnippetSource
{
    /// <summary>As the selected row: nothing has been drawn, so no row has to stay.</summary>
    private const int NoRowYet = -1;

    private HistoryCatalog? history;
    private int arrivalsTaken;

    /// <summary>The library only stands in for an empty one, so the user's own commands match before it.</summary>
    public bool HoldsExamples { get; init; }

    public int Count => library.Count;

    public bool HasHistory { get; init; } = true;

    // Any row that is drawn on top before the others arrive would stay selected, so those get a moment.
    public SearchResults Search(Query query)
    {
        TakeArrivals();
        var results = Mix(query, kept: new SearchResults([]));
        if (history is null && HasHistory && !KeepsTopRow(query, results))
        {
            loader.WaitBriefly();
            results = Update(query, results, NoRowYet);
        }

        var hasOnlyGuesses = results.Groups is [] or [{ Match: < Match.AsTyped, Pin: null }, ..];
        if (query.Words.Count > 0 && hasOnlyGuesses)
        {
            loader.WaitBriefly(forManual: true);
            results = Update(query, results, NoRowYet);
        }

        return results;
    }

    public SearchResults Update(Query query, SearchResults shown, int selected)
    {
        loader.Start();
        return TakeArrivals() ? Mix(query, kept: new SearchResults(shown.Before(selected + 1))) : shown;
    }

    private SearchResults SearchLibrary(Query query, List<Entry> except)
    {
        query.Recognize(word => history?.HasWord(word) == true);
        if (query.IsForHistoryAlone)
        {
            query.Recognize(library.IsRealWord);
            return new SearchResults([]);
        }

        var found = library.Search(query, except);
        return HoldsExamples && !query.IsEmpty
            ? new SearchResults(found.Groups.ConvertAll(group => group with { Origin = Origin.Public }))
            : found;
    }

    /// <summary>Whether the library's best row comes first, whatever the history has.</summary>
    private bool KeepsTopRow(Query query, SearchResults snippets) =>
        snippets.Groups switch
        {
            [{ Pin: { } pin }, ..] => pin <= 0,
            [{ Match: Match.AsTyped, Origin: Origin.Own }, ..] => library.ChosenFor(query).Count == 0,
            _ => false,
        };

    private bool TakeArrivals()
    {
        var arrivals = loader.Arrivals;
        if (arrivals == arrivalsTaken)
        {
            return false;
        }

        arrivalsTaken = arrivals;
        var latest = loader.Latest;
        if (latest != history && !HoldsExamples)
        {
            latest?.LeaveOut(library);
        }

        history = latest;
        return true;
    }

    /// <param name="kept">The rows on the screen that are to stay where they are.</param>
    private SearchResults Mix(Query query, SearchResults kept)
    {
        var snippets = SearchLibrary(query, except: [.. kept.Where(row => !row.IsHistory)]);
        if (history is null)
        {
            return snippets;
        }

        var keptCommands = kept.Where(row => row.IsHistory)
            .Select(row => HistoryCatalog.IdOf(row.Snippet.Command))
            .ToList();
        var commands = history.Search(query, library.ChosenFor(query), except: keptCommands);
        var groups = RowMixer.InOrder([.. snippets.Groups, .. commands.Groups], kept);
        var rest = query.IsEmpty ? groups : RowMixer.Share(groups, kept.Count);
        return new SearchResults([.. kept.Groups, .. rest]) { HistoryRows = history.CountFor(query) };
    }
}
