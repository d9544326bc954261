using System.CommandLine;
using Snip.Commands.Frame;

namespace Snip.Commands.Help;

/// <summary>What all forms of help say of one command. It comes from the command itself, so they cannot drift apart.</summary>
internal sealed class CommandPage(CommandEntry entry)
{
    private readonly SnipCommand command = entry.Create();

    public static IEnumerable<CommandPage> All => CommandTable.Public.Select(entry => new CommandPage(entry));

    public string Name => entry.Name;

    public string Usage =>
        $"snip {Name} {command.Arguments}".TrimEnd() + (command.Options.Count > 0 ? " [OPTIONS]" : "");

    public string About =>
        $"{entry.Summary}."
        + (entry.Alias is null ? "" : $" Also called `snip {entry.Alias}`.")
        + (command.Details.Length == 0 ? "" : "\n\n" + command.Details);

    public IEnumerable<(string, string)> Options => Rows(command.Options);

    public IReadOnlyList<(string Command, string Effect)> Examples => command.Examples;

    public static IEnumerable<(string, string)> Rows(IEnumerable<Option> options) =>
        options.Where(option => !option.Hidden).Select(Row);

    private static (string, string) Row(Option option)
    {
        var alias = option.Aliases.Count > 0 ? option.Aliases.First() + "," : "";
        var choices =
            option is ValueOption { Choices: { } all } && option != Shared.Shell ? $": {string.Join(", ", all())}" : "";
        return ($"{alias, 3} {option.Name} {option.HelpName}".TrimEnd(), option.Description + choices);
    }
}
