using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;

namespace Snip.Commands;

internal sealed class EditCommand : SnipCommand
{
    public override string Arguments => "[REF]";

    public override string Details =>
        "Without a REF it opens a whole collection: main, or that of -c. A mistake reopens the editor at its line. "
        + "What another terminal changes meanwhile is merged in.";

    public override IReadOnlyList<Option> Options => [Shared.Collection];

    public override IReadOnlyList<(string, string)> Examples =>
        [("snip edit recent", "One snippet, by its name"), ("snip edit -c work", "The collection work.yaml")];

    public override int MostWords => 1;

    public override Completes Completes => Completes.Snippets;

    public override int Run(Invocation call)
    {
        var outcome = call.Words is [var reference]
            ? call.EditSnippets(call.OpenCatalog().FindForChange(reference, withNamesakes: true))
            : call.EditCollection(call.Layout.Resolve(call.Text(Shared.Collection)));
        call.LeaveScreen();
        call.Streams.Say(outcome);
        return 0;
    }
}
