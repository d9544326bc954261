using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Text;

namespace Snip.Commands;

internal sealed class RemoveCommand : SnipCommand
{
    public override string Arguments => "[REF]...";

    public override string Details =>
        "Without a REF it opens the picker, where Tab marks several. It never asks, since `snip undo` brings them back.";

    public override IReadOnlyList<Option> Options => [Shared.Collection];

    public override IReadOnlyList<(string, string)> Examples =>
        [("snip rm recent 4k2m9x0d", "By name and by id"), ("snip rm -c work", "Choose within one collection")];

    public override int MostWords => int.MaxValue;

    public override Completes Completes => Completes.Snippets;

    public override int Run(Invocation call)
    {
        IReadOnlyList<Entry> doomed =
            call.Words.Count > 0 ? Named(call.OpenCatalog(), call.Words)
            : call.Screen.IsAvailable ? call.ChooseForChange("remove", several: true)
            : throw new UsageException("give the names or ids of the snippets to remove; `snip list` shows them");
        new LibraryWriter(call.Places).Remove([.. doomed.Select(entry => (entry.Collection, entry.Snippet))]);
        call.AfterChange();
        call.LeaveScreen();
        call.Streams.Say(
            doomed is [var only]
                ? $"Removed '{only.Snippet.Title}'. `snip undo` brings it back."
                : $"Removed {Spelling.Count(doomed.Count, "snippet")}. `snip undo` brings them back."
        );
        return 0;
    }

    private static List<Entry> Named(Catalog catalog, IReadOnlyList<string> references) =>
        [
            .. references
                .SelectMany(reference => catalog.FindForChange(reference, withNamesakes: false))
                .DistinctBy(entry => (entry.Collection, entry.Position)),
        ];
}
