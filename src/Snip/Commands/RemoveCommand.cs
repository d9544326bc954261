using System.CommandLine;
using Snip.Core.Search;
using Snip.Platform.Text;
using Snip.Screens.Picking;
using Snip.Steps.Recalling;

namespace Snip.Commands;

internal sealed class RemoveCommand : SnipCommand
{
    private readonly Argument<string[]> references = Arguments.Many("[REF]...");

    public override Argument Argument => references;

    public override IReadOnlyList<Option> Options => [CommonOptions.Collection];

    public override string Details =>
        "Without a REF it opens the picker, where Tab marks several. "
        + "It never asks, since `snip undo` brings them back.";

    public override IReadOnlyList<Example> Examples =>
        [new("snip rm recent 4k2m9x0d", "By name and by id"), new("snip rm -c work", "Choose within one collection")];

    public override Completes Completes => Completes.Snippets;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var given = parsed.GetRequiredValue(references);
        if (given.Length == 0 && !ui.Screen.IsAvailable)
        {
            throw new UsageException("give the names or ids of the snippets to remove; `snip list` shows them");
        }

        var catalog = workspace.OpenCatalog(parsed.GetValue(CommonOptions.Collection));
        var lookup = new SnippetLookup(catalog, workspace.Paths);
        var entries = given.Length > 0 ? lookup.ForRemoving(given) : Choose(catalog, workspace, ui);
        workspace.Writer.Remove([.. entries.Select(entry => (entry.Collection, entry.Snippet))]);
        workspace.Bookkeeping.AfterChange();
        ui.Say(
            entries is [var only]
                ? $"Removed '{only.Snippet.Title}'. `snip undo` brings it back."
                : $"Removed {MessageText.Count(entries.Count, "snippet")}. `snip undo` brings them back."
        );
        return 0;
    }

    private static IReadOnlyList<Entry> Choose(Catalog catalog, Workspace workspace, UserInterface ui)
    {
        if (catalog.Count == 0)
        {
            throw SnippetChooser.NoSnippets();
        }

        return new Selector(workspace.Paths, workspace.Config, workspace.OwnCommand, ui)
            .Select(catalog, new PickerOptions("remove") { Several = true })
            .Chosen;
    }
}
