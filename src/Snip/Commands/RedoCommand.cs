using System.CommandLine;
using Snip.Core.Library;

namespace Snip.Commands;

internal sealed class RedoCommand : SnipCommand
{
    public override string Details =>
        "Each call takes back one more undo, up to the last 100. What you have changed since is kept.";

    public override IReadOnlyList<Example> Examples => [new("snip undo && snip redo", "All is as it was")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var history = new LibraryUndo(workspace.Paths);
        var redone = history.Redo() ?? throw new SnipException("there is nothing to redo");
        ui.Warnings.Add(history.Conflicts);
        workspace.Bookkeeping.AfterChange();
        ui.Say($"Redone: {redone.Summary}.");
        return 0;
    }
}
