using System.CommandLine;
using Snip.Platform.Text;

namespace Snip.Commands.Parsing;

/// <summary>
/// The parser would find an option in text such as "-n: no newline", and take a mistyped option for text. So each
/// value is joined to its option, and all other text goes behind `--`:
/// `ls -d '-n: no newline'` becomes `'--description=-n: no newline' -- ls`.
/// </summary>
internal static class DashedText
{
    public static List<string> Separate(List<string> arguments, CommandEntry entry, SnipCommand command)
    {
        List<Option> known = [.. command.Options, .. CommonOptions.Everywhere];
        var options = new List<string>();
        var texts = new List<string>();
        var rest = new Queue<string>(arguments);
        while (rest.TryDequeue(out var argument) && argument != "--")
        {
            var parts = argument.Split('=', 2);
            var option = CommandLine.Find(known, argument);
            if (option is not null)
            {
                options.AddRange(option is IValueOption ? WithValue(option, NextValue(option, rest)) : [argument]);
            }
            else if (!LooksLikeOption(parts[0], command))
            {
                texts.Add(argument);
            }
            else if (CommandLine.Find(known, parts[0]) is { } joined)
            {
                options.AddRange(WithValue(joined, parts[1]));
            }
            else
            {
                var mayBeSplitText = command.Argument is Argument<string?> && texts.Count > 0;
                throw UnknownOption(parts[0], known, entry, mayBeSplitText);
            }
        }

        return [.. options, "--", .. texts, .. rest];
    }

    private static bool LooksLikeOption(string name, SnipCommand command)
    {
        if (name is not ['-', _, ..] || name.Any(char.IsWhiteSpace))
        {
            return false;
        }

        return name[1] == '-' || !command.TakesDashedText;
    }

    private static string NextValue(Option option, Queue<string> rest) =>
        rest.TryDequeue(out var value)
            ? value
            : throw new UsageException($"{option.Name} needs a value, as in {option.Name} {option.HelpName}");

    private static string[] WithValue(Option option, string value)
    {
        if (option is not IValueOption)
        {
            throw new UsageException($"{option.Name} takes no value");
        }

        // To the parser, nothing after the sign is a missing value and not an empty one.
        return value.Length == 0 ? [option.Name, ""] : [$"{option.Name}={value}"];
    }

    private static UsageException UnknownOption(string name, List<Option> known, CommandEntry entry, bool mayBeSplit)
    {
        var remedy = mayBeSplit ? "put quotes around the whole" : "put -- before it";
        var names = known.Where(option => !option.Hidden).Select(option => option.Name);
        var advice = $"if it is text, {remedy}; else see `snip help {entry.Name}`";
        return new UsageException(DidYouMean.Unknown("option", name, names, advice));
    }
}
