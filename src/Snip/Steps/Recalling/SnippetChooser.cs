using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Platform.Text;
using Snip.Screens.Picking;
using Snip.Screens.Saving;
using Snip.Steps.Editing;
using Snip.Steps.Saving;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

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

    /// <summary>A row to show above all others, until the query is changed.</summary>
    public Entry? FirstRow { get; init; }

    public static SnipException NoSnippets() =>
        new("there are no snippets yet; save one with `snip add`, or see `snip import`");

    /// <param name="fill">Fills the choice in. Esc in its form goes back to the picker, as the user left that.</param>
    public (Choice Choice, T Filled) Choose<T>(SearchRequest search, Func<Entry, T> fill)
    {
        var catalog = workspace.OpenCatalog(search.Collection);
        if (ChooseUnasked(catalog, search) is { } only)
        {
            return (new Choice(only), fill(only));
        }

        var selector = new Selector(workspace.Paths, workspace.Config, workspace.OwnCommand, ui);
        var selection = ShowPicker(selector, catalog, search, []);
        while (true)
        {
            var entry = selection.Chosen[0];
            Line? outcome = null;
            try
            {
                if (selection.Action is PickerAction.Choose or PickerAction.Copy)
                {
                    var choice = new Choice(entry, selection.Action == PickerAction.Copy) { Query = selection.Query };
                    return (choice, fill(entry));
                }

                outcome = Change(selection.Action, entry);
            }
            catch (CancelledException cancelled) when (cancelled.ByEscape)
            {
                // Nothing has changed, so the same picker goes on.
            }

            search = search with { Text = selection.Query };
            selection = outcome is null
                ? selector.Resume()
                : ShowPicker(selector, workspace.OpenCatalog(search.Collection), search, [outcome]);
        }
    }

    /// <summary>Null where the picker has to decide.</summary>
    private Entry? ChooseUnasked(Catalog catalog, SearchRequest search)
    {
        if (ui.Screen.IsAvailable && !TakesOnlyMatch)
        {
            return null;
        }

        var query = search.ToQuery();
        var results = catalog.SearchIgnoringChoices(query);
        if (results.CompleteCount == 1)
        {
            return results[0];
        }

        if (ui.Screen.IsAvailable)
        {
            return null;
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

    private Selection ShowPicker(Selector selector, Catalog catalog, SearchRequest search, List<Line> notices)
    {
        var rows = new PickerRows(workspace.Paths, workspace.Config, workspace.History, catalog)
        {
            WithHistory = OffersHistory && !TakesOnlyMatch && selector.IsBuiltIn && !search.IsFiltered,
        };
        var source = rows.Open(takesLateRows: selector.IsBuiltIn);
        if (FirstRow is not null && notices.Count == 0)
        {
            source = new SourceWithFirstRow(source, FirstRow, selector.IsBuiltIn ? search.Text : "");
        }

        var options = new PickerOptions(Verb)
        {
            Query = search.Text,
            Tags = search.Tags,
            Exact = search.Exact,
            Manages = true,
            Notices = [.. notices, .. rows.Notices()],
        };
        return selector.Select(source, options);
    }

    /// <returns>What the picker is to say of it. Null where the same picker goes on.</returns>
    private Line? Change(PickerAction action, Entry entry)
    {
        try
        {
            if (action == PickerAction.Hide)
            {
                workspace.History.Hidden.Add(entry.Snippet.Command);
                return null;
            }

            var outcome = action switch
            {
                PickerAction.Save => Save(entry.Snippet),
                PickerAction.Edit => new SnippetEditor(
                    workspace.Paths,
                    workspace.Config,
                    workspace.Writer,
                    workspace.Bookkeeping,
                    ui
                ).EditSnippets([entry], workspace.Layout),
                _ => Remove(entry),
            };
            return new Line(outcome, Style.Dim);
        }
        catch (SnipException failure)
        {
            return new Line(failure.Message, Style.Problem);
        }
    }

    private string Save(Snippet typed)
    {
        var looksLikeTemplate = TemplateWriter.Literal(typed.Command) != typed.Command;
        var draft = new Draft(typed, LibraryLayout.DefaultName, Literal: looksLikeTemplate) { IsOwnSyntax = true };
        var saved = new SnippetSaver(workspace, ui, syntaxName: null).SaveThroughForm(draft);
        workspace.Bookkeeping.MarkRecent(saved.Snippet);
        return saved.Confirmation;
    }

    private string Remove(Entry entry)
    {
        workspace.Writer.Remove([(entry.Collection, entry.Snippet)]);
        workspace.Bookkeeping.AfterChange();
        return $"Removed '{entry.Snippet.Title}'. `snip undo` brings it back.";
    }
}
