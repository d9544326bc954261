using System.CommandLine;

namespace Snip.Commands.Help;

/// <summary>What all forms of help say of one command. It comes from the command, so they cannot drift apart.</summary>
internal sealed class CommandPage(CommandEntry entry)
{
    private readonly SnipCommand command = entry.Create();

    public static IEnumerable<CommandPage> All => CommandTable.Public.Select(entry => new CommandPage(entry));

    public string Name => entry.Name;

    public string Usage
    {
        get
        {
            var usage = $"snip {Name} {command.Argument?.HelpName}".TrimEnd();
            return command.Options.Count > 0 ? usage + " [OPTIONS]" : usage;
        }
    }

    public string About
    {
        get
        {
            var alias = entry.Alias is null ? "" : $" Also called `snip {entry.Alias}`.";
            var details = command.Details.Length == 0 ? "" : "\n\n" + command.Details;
            return $"{entry.Summary}.{alias}{details}";
        }
    }

    public IEnumerable<(string Term, string Meaning)> Options => Rows(command.Options);

    public IEnumerable<(string Command, string Effect)> Examples =>
        command.Examples.Select(example => (example.Command, example.Effect));

    public static IEnumerable<(string Term, string Meaning)> Rows(IEnumerable<Option> options) =>
        options.Where(option => !option.Hidden).Select(Row);

    private static (string Term, string Meaning) Row(Option option)
    {
        var alias = option.Aliases.Count > 0 ? option.Aliases.First() + "," : "";
        var choices = option is IValueOption { Choices: { } all } ? $": {string.Join(", ", all())}" : "";
        return ($"{alias, 3} {option.Name} {option.HelpName}".TrimEnd(), option.Description + choices);
    }
}
