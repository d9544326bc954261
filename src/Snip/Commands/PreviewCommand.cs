using Snip.Commands.Frame;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

/// <summary>What fzf's preview window calls, with `id:collection`.</summary>
internal sealed class PreviewCommand : SnipCommand
{
    public override int MostWords => 1;

    public override int Run(Invocation call)
    {
        var key = (call.Words is [var word] ? word : "").Split(':', 2);
        var catalog = new Catalog(call.Places, call.Layout.Collections.Where(collection => collection.Name == key[^1]));
        catalog = catalog.Count == 0 ? new Catalog(StarterSet.Name, StarterSet.Read()) : catalog;
        foreach (
            var line in catalog
                .Lookup(key[0])
                .Take(1)
                .SelectMany(entry => SnippetView.Preview(entry.Snippet, int.MaxValue, withDescription: false))
        )
        {
            call.Output.WriteLine(Styles.ColourIsWanted ? line.Render(colour: true) : line.ToString());
        }

        return 0;
    }
}
