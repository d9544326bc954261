using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <summary>Prints filled commands, each on a line of its own.</summary>
internal sealed class CommandPrinter(UserInterface ui, bool alsoCopy)
{
    /// <param name="commands">There may be a million, so each is printed as it is made.</param>
    public void Print(IEnumerable<string> commands)
    {
        ui.LeaveScreen();
        if (alsoCopy)
        {
            commands = [.. commands];
            ui.Say(Clipboard.Copy(string.Join('\n', commands)));
        }

        foreach (var command in commands)
        {
            ui.Output.WriteText(command + "\n");
        }
    }
}
