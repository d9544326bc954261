using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Export;
using Snip.Core.Search;
using Snip.Core.Text;
using Snip.Core.Yaml;
using Snip.Screens;

namespace Snip.Commands;

internal sealed class ListCommand : SnipCommand
{
    private readonly Flag json = new("--json", null, "Print one JSON array");
    private readonly Flag full = new("--long", "-l", "Show each snippet whole, with its saved output");
    private readonly ValueOption limit = new("--limit", null, "N", "At most this many");
    private readonly ValueOption sort = new("--sort", null, "KEY", "Order by a key, or by -KEY the other way round")
    {
        Choices = () => EntryOrder.Keys,
    };
    private readonly Flag reverse = new("--reverse", "-r", "Turn the order round");

    public override string Arguments => "[QUERY...]";

    public override string Details =>
        "A query ranks exactly as the picker does. "
        + "In a pipe, each snippet is one line with tabs between id, uses, date, name, description, command and tags. "
        + "The JSON has id, command, description, name, tags, output, collection, created, uses and placeholders.";

    public override IReadOnlyList<Option> Options =>
        [Shared.Query, Shared.Tag, Shared.Collection, Shared.Exact, json, full, limit, sort, reverse];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip list --sort use --limit 10", "The ten most used"),
            ("snip list --long big files", "The matches, whole"),
            ("snip list -t git --json", "The git snippets, for a script"),
        ];

    public override int MostWords => int.MaxValue;

    public override bool TakesDashedWords => true;

    public override int Run(Invocation call)
    {
        var most =
            call.Text(limit) is not { } text ? int.MaxValue
            : int.TryParse(text, out var number) && number >= 0 ? number
            : throw new UsageException($"--limit needs a number, not '{text}'");
        var (catalog, query) = (call.OpenCatalog(), call.Query());
        var results = catalog.Search(query);
        var entries = call.Text(sort) is { } key ? EntryOrder.Sort(results, key) : results;
        entries = (call.Has(reverse) ? entries.Reverse() : entries).Take(most);

        call.LeaveScreen();
        if (call.Has(json))
        {
            foreach (var piece in SnippetJson.Array(entries.Select(entry => (entry, (YamlMap?)null))))
            {
                call.Output.WriteText(piece);
            }
        }
        else if (call.Has(full) || call.Output.Columns is not null)
        {
            var width = call.Output.Columns - 1;
            foreach (
                var line in call.Has(full)
                    ? SnippetTable.Long(entries, width)
                    : SnippetTable.Rows([.. entries], query, width!.Value)
            )
            {
                call.Output.WriteLine(line);
            }
        }
        else
        {
            foreach (var entry in entries)
            {
                call.Output.WriteLine(SnippetTable.Plain(entry));
            }
        }

        if (results.Count == 0 && !call.Has(json) && catalog.Problems.Count == 0)
        {
            call.Streams.Say(
                catalog.Count == 0
                    ? "No snippets yet. Save one with `snip add`, or see `snip import`."
                    : $"No snippet matches{(query.Text.Length > 0 ? $" '{Spelling.Excerpt(query.Text)}'" : "")}."
            );
        }

        // The other collections keep working, so a broken one fails the list only when nothing else is left.
        return results.Count == 0 && (!query.IsEmpty || catalog.Problems.Count > 0) ? 1 : 0;
    }
}
