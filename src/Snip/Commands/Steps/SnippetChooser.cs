using Snip.Core.Templates;
using Snip.Core.History;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <param name="CopyOnly">It is wanted on the clipboard, and nowhere else.</param>
internal sealed record Choice(Entry Entry, bool CopyOnly = false)
{
    /// <summary>What was typed in the picker. A snippet that was taken unasked has none, and teaches nothing.</summary>
    public string Query { get; init; } = "";
}

/// <summary>Gets from a query to the one snippet that is to be used, by asking if there is a terminal.</summary>
internal sealed class SnippetChooser(Workspace workspace, UserInterface ui)
{
    /// <summary>What Enter does, for the picker's footer.</summary>
    public string Verb { get; init; } = "choose";

    /// <summary>Skips the picker if exactly one snippet has every word.</summary>
    public bool TakesOnlyMatch { get; init; }

    /// <summary>The picker also finds the commands in the user's history.</summary>
    public bool OffersHistory { get; init; }

    public static SnipException NoSnippets() =>
        new("there are no snippets yet; save one with `snip add`, or see `snip import`");

    public Choice Choose(SearchRequest search)
    {
        var catalog = workspace.OpenCatalog(search.Collection);
        if (!ui.Screen.IsAvailable)
        {
            return new Choice(ChooseUnasked(catalog, search));
        }

        if (TakesOnlyMatch && catalog.SearchIgnoringChoices(search.ToQuery()) is { CompleteCount: 1 } results)
        {
            return new Choice(results[0]);
        }

        List<Line> notices = [];
        while (true)
        {
            var selection = ShowPicker(catalog, search, notices);
            if (selection.Action is PickerAction.Choose or PickerAction.Copy)
            {
                return new Choice(selection.Chosen[0], CopyOnly: selection.Action == PickerAction.Copy)
                {
                    Query = selection.Query,
                };
            }

            var outcome = Change(selection.Action, selection.Chosen[0]);
            notices = [outcome];
            search = search with { Text = selection.Query };
            catalog = workspace.OpenCatalog(search.Collection);
        }
    }

    private Entry ChooseUnasked(Catalog catalog, SearchRequest search)
    {
        var query = search.ToQuery();
        var results = catalog.SearchIgnoringChoices(query);
        if (results.CompleteCount == 1)
        {
            return results[0];
        }

        var lookup = new SnippetLookup(catalog, workspace.Paths);
        if (query.Text.Length > 0 && lookup.ForUse(query.Text, search.Tags) is { } named)
        {
            return named;
        }

        if (catalog.Count == 0)
        {
            throw NoSnippets();
        }

        if (results.CompleteCount == 0)
        {
            var closest = results.Count > 0 ? " in full; `snip list` shows the closest" : "";
            throw new SnipException($"no snippet matches '{MessageText.Excerpt(query.Text)}'{closest}");
        }

        throw new UsageException(
            $"{results.CompleteCount:N0} snippets match, and there is no terminal to choose in; "
                + "add words, or give a name or id from `snip list`"
        );
    }

    private Selection ShowPicker(Catalog catalog, SearchRequest search, List<Line> notices)
    {
        var showsExamples = catalog is { Count: 0, Problems.Count: 0 };
        if (showsExamples)
        {
            catalog = new Catalog(StarterSet.Name, StarterSet.Read());
            notices.AddRange(StarterNotices());
        }

        var options = new PickerOptions(Verb)
        {
            Query = search.Text,
            Tags = search.Tags,
            Exact = search.Exact,
            Manages = true,
            Notices = notices,
        };
        if (!workspace.Config.History)
        {
            HistoryCache.RemoveAll(workspace.Paths);
        }

        var selector = new Selector(workspace, ui);
        if (!selector.IsBuiltIn || !WantsHistory(search))
        {
            return selector.Select(catalog, options);
        }

        // The refresh comes after the first frame, and starts the reading of history.
        ScreenRunner.Wake();
        var loader = new HistoryLoader(OpenHistory, ScreenRunner.Wake);
        return selector.Select(new LibraryWithHistory(catalog, loader) { HoldsExamples = showsExamples }, options);
    }

    private IEnumerable<HistoryCatalog> OpenHistory() =>
        new HistoryOpener(workspace.Paths, workspace.Session).OpenInStages([.. workspace.OwnCommand, IndexHistoryCommand.Name]);

    private bool WantsHistory(SearchRequest search) =>
        OffersHistory && !TakesOnlyMatch && search is { Tags.Count: 0, Collection: null } && workspace.Config.History;

    private Line Save(Snippet typed)
    {
        var looksLikeTemplate = TemplateWriter.Literal(typed.Command) != typed.Command;
        var draft = new Draft(typed, LibraryLayout.DefaultName, Literal: looksLikeTemplate);
        var saved = new SnippetSaver(workspace, ui, syntaxName: null).SaveThroughForm(draft);
        new Bookkeeping(workspace, ui.Warnings).MarkRecent(saved.Snippet);
        return new Line($"Saved to {saved.Collection.Name} as '{saved.Snippet.Title}'.", Style.Dim);
    }

    private IEnumerable<Line> StarterNotices()
    {
        yield return new Line("No snippets yet, so these are examples. ", Style.Dim)
            .Add(KeyChord.Display(workspace.Config.AddKey))
            .Add(" saves your own.", Style.Dim);
        yield return new Line("To keep them: ", Style.Dim).Add("snip import --from starter");
        if (workspace.Config.History)
        {
            yield return new Line("To make snippets from your history: ", Style.Dim).Add("snip learn");
        }
    }

    /// <returns>What the picker is to say of it.</returns>
    private Line Change(PickerAction action, Entry entry)
    {
        try
        {
            if (action == PickerAction.Save)
            {
                return Save(entry.Snippet);
            }


            if (action == PickerAction.Edit)
            {
                return new Line(new SnippetEditor(workspace, ui).EditSnippets([entry]), Style.Dim);
            }

            new LibraryWriter(workspace.Paths).Remove([(entry.Collection, entry.Snippet)]);
            new Bookkeeping(workspace, ui.Warnings).AfterChange();
            return new Line($"Removed '{entry.Snippet.Title}'. `snip undo` brings it back.", Style.Dim);
        }
        catch (SnipException failure)
        {
            return new Line(failure.Message, Style.Problem);
        }
    }
}
