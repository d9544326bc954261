using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.State;

namespace Snip.Commands;

internal sealed class UndoCommand : SnipCommand
{
    public override string Details =>
        "Each call takes back one more add, edit, removal, import or sync, up to the last 100. What you have edited by hand since is kept. "
        + "What an undone sync had brought comes again with the next one.";

    public override IReadOnlyList<(string, string)> Examples =>
        [("snip rm recent && snip undo", "The snippet is back")];

    public override int Run(Invocation call)
    {
        var undone = new LibraryUndo(call.Places).Undo() ?? throw new SnipException("there is nothing to undo");
        if (undone != UndoStep.Sync)
        {
            call.AfterChange();
        }

        call.Streams.Say($"Undone: {undone}.");
        return 0;
    }
}
