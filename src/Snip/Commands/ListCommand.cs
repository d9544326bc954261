using System.CommandLine;
using Snip.Core.Json;
using Snip.Core.Search;
using Snip.Core.Yaml;
using Snip.History;
using Snip.History.Manuals;
using Snip.Platform.Text;
using Snip.Screens;

namespace Snip.Commands;

internal sealed class ListCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("[QUERY...]");
    private readonly Flag json = new("--json", null, "Print one JSON array");
    private readonly Flag whole = new("--long", "-l", "Show each snippet whole, with its saved output");
    private readonly Flag history = new("--history", null, "List the commands in your shell history instead");
    private readonly CountOption limit = new("--limit", "At most this many");
    private readonly TextOption sort = new("--sort", null, "KEY", "Order by a key, or by -KEY the other way round")
    {
        Choices = () => EntryOrder.Keys,
    };
    private readonly Flag reverse = new("--reverse", "-r", "Turn the order round");

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options =>
        [.. CommonOptions.Search, history, json, whole, limit, sort, reverse];

    public override string Details =>
        "A query ranks exactly as the picker does. "
        + "In a pipe, each snippet is one line with tabs between id, uses, date, name, description, command and tags. "
        + "The JSON has id, command, description, name, tags, output, collection, created, uses and placeholders.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip list --sort use --limit 10", "The ten most used"),
            new("snip list --long big files", "The matches, whole"),
            new("snip list -t git --json", "The git snippets, for a script"),
            new("snip list --history rsync", "The rsync commands that you ran and never saved"),
        ];

    public override bool TakesDashedText => true;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var search = CommonOptions.ReadSearch(parsed, parsed.GetRequiredValue(words));
        if (parsed.GetValue(history))
        {
            return ListHistory(search, parsed, workspace, ui);
        }

        var catalog = workspace.OpenCatalog(search.Collection);
        var query = search.ToQuery();
        if (query.Words.Count > 0)
        {
            ManualIndexer.FromEnvironment(workspace.Paths).AddTo(catalog);
        }

        var results = catalog.Search(query);
        Print(results, query, parsed, ui);
        if (results.Count > 0)
        {
            return 0;
        }

        // The other collections keep working, so a broken one fails the list only when nothing else is left.
        if (catalog.Problems.Count > 0)
        {
            return 1;
        }

        if (!parsed.GetValue(json))
        {
            ui.Say(NothingFound(catalog, query));
        }

        return query.IsEmpty ? 0 : 1;
    }

    private static SearchResults FindInHistory(Query query, Workspace workspace)
    {
        if (!workspace.Config.History)
        {
            workspace.History.PurgeCache();
            return new SearchResults([]);
        }

        var library = workspace.OpenCatalogQuietly();
        var commands = workspace.History.Open();
        commands.LeaveOut(library);
        if (query.Words.Count > 0)
        {
            commands.ReadManual(ManualIndexer.FromEnvironment(workspace.Paths));
        }

        query.Recognize(library.IsRealWord);
        var results = commands.Search(query, library.ChosenFor(query));
        return new SearchResults(RowMixer.InOrder(results.Groups, above: new SearchResults([])));
    }

    private static string NothingFound(Catalog catalog, Query query)
    {
        if (catalog.Count == 0)
        {
            return "No snippets yet. Save one with `snip add`, or see `snip import`.";
        }

        return query.Text.Length > 0
            ? $"No snippet matches '{MessageText.Excerpt(query.Text)}'."
            : "No snippet matches.";
    }

    private int ListHistory(SearchRequest search, ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (search is not { Tags.Count: 0, Collection: null })
        {
            throw new UsageException("a history has no tags or collections; use --history without -t and -c");
        }

        var query = search.ToQuery();
        var entries = FindInHistory(query, workspace);
        Print(entries, query, parsed, ui);
        if (entries.Count > 0)
        {
            return 0;
        }

        if (!workspace.Config.History)
        {
            ui.Say("History is turned off by `history: false` in `snip config`.");
        }
        else if (!parsed.GetValue(json))
        {
            ui.Say(
                query.IsEmpty
                    ? "No history was found, or it has no command to show."
                    : "No command in the history matches."
            );
        }

        return query.IsEmpty ? 0 : 1;
    }

    private IEnumerable<Entry> Arrange(IEnumerable<Entry> entries, ParseResult parsed)
    {
        if (parsed.GetValue(sort) is { } key)
        {
            entries = EntryOrder.Sort(entries, key);
        }

        if (parsed.GetValue(reverse))
        {
            entries = entries.Reverse();
        }

        return entries.Take(parsed.GetValue(limit) ?? int.MaxValue);
    }

    private void Print(SearchResults results, Query query, ParseResult parsed, UserInterface ui)
    {
        var entries = Arrange(results, parsed);
        var output = ui.Output;
        ui.LeaveScreen();
        if (parsed.GetValue(json))
        {
            output.WriteTexts(SnippetJson.Array(entries.Select(entry => (entry, (YamlMap?)null))));
        }
        else if (parsed.GetValue(whole))
        {
            output.WriteLines(SnippetTable.Long(entries, output.Columns - 1));
        }
        else if (output.Columns is { } columns)
        {
            output.WriteLines(SnippetTable.Rows([.. entries], query, columns - 1));
        }
        else
        {
            output.WriteTexts(entries.Select(entry => SnippetTable.Plain(entry) + "\n"));
        }
    }
}
