using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

/// <summary>What fzf's preview window calls.</summary>
internal sealed class PreviewCommand : SnipCommand
{
    private readonly Argument<string?> key = Arguments.Optional("ID:COLLECTION");

    public override Argument Argument => key;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var parts = (parsed.GetValue(key) ?? "").Split(':', 2);
        var collections = workspace.Layout.Collections.Where(collection => collection.Name == parts[^1]);
        var catalog = new Catalog(workspace.Paths, collections);
        if (catalog.Count == 0)
        {
            catalog = new Catalog(StarterSet.Name, StarterSet.Read());
        }

        if (catalog.Lookup(parts[0]) is not [var entry, ..])
        {
            return 0;
        }

        // fzf reads from a pipe, but shows colours.
        foreach (var line in SnippetView.Preview(entry.Snippet, Highlights.None, int.MaxValue, withDescription: false))
        {
            ui.Output.WriteLine(Styles.ColourIsWanted ? line.Render(colour: true) : line.ToString());
        }

        return 0;
    }
}
