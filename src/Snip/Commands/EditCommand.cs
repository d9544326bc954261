using System.CommandLine;
using Snip.Steps.Editing;
using Snip.Steps.Recalling;

namespace Snip.Commands;

internal sealed class EditCommand : SnipCommand
{
    private readonly Argument<string?> reference = Arguments.Optional("[REF]");

    public override Argument Argument => reference;

    public override IReadOnlyList<Option> Options => [CommonOptions.Collection];

    public override string Details =>
        "Changing a snippet's `collection` moves it. "
        + "Without a REF it opens a whole collection: main, or that of -c. A mistake reopens the editor at its line. "
        + "What another terminal changes meanwhile is merged in.";

    public override IReadOnlyList<Example> Examples =>
        [new("snip edit recent", "One snippet, by its name"), new("snip edit -c work", "The collection work.yaml")];

    public override Completes Completes => Completes.Snippets;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var collection = parsed.GetValue(CommonOptions.Collection);
        var editor = new SnippetEditor(workspace.Paths, workspace.Config, workspace.Writer, workspace.Bookkeeping, ui);
        if (parsed.GetValue(reference) is { } given)
        {
            var lookup = new SnippetLookup(workspace.OpenCatalog(collection), workspace.Paths);
            ui.Say(editor.EditSnippets(lookup.ForEditing(given), workspace.Layout));
        }
        else
        {
            ui.Say(editor.EditCollection(workspace.Layout.Resolve(collection)));
        }

        return 0;
    }
}
