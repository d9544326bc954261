using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.State;

namespace Snip.Commands;

internal sealed class UndoCommand : SnipCommand
{
    public override string Details =>
        "Each call takes back one more add, edit, move, removal, import or sync, up to the last 100. "
        + "What you have edited by hand since is kept. "
        + "What an undone sync had brought comes again with the next one.";

    public override IReadOnlyList<Example> Examples => [new("snip rm recent && snip undo", "The snippet is back")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var history = new LibraryUndo(workspace.Paths);
        var undone = history.Undo() ?? throw new SnipException("there is nothing to undo");
        ui.Warnings.Add(history.Conflicts);

        // A sync now would at once bring again what the undone one had brought.
        if (undone.Kind != ChangeKind.Sync)
        {
            workspace.Bookkeeping.AfterChange();
        }

        ui.Say($"Undone: {undone.Summary}. `snip redo` does it again.");
        return 0;
    }
}
