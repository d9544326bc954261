using System.CommandLine;
using System.CommandLine.Parsing;
using Snip.Commands.Help;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Text;
using Snip.Terminal;

namespace Snip.Commands.Frame;

/// <summary>Parses the arguments and runs the command that they name.</summary>
internal static class CommandLine
{
    /// <summary>
    /// Put before each argument that is users' text, and taken off after parsing. The parser would otherwise find options in a
    /// description such as "-n: no newline". No real argument can hold this character.
    /// </summary>
    private const char Shield = '\0';

    public static int Run(string[] arguments, Streams streams)
    {
        CheckEncoding(arguments);
        var position = NamePosition(arguments);
        var name = position < arguments.Length ? arguments[position] : "help";
        var entry = name is "--version" or "-V" ? CommandTable.Find("version")! : CommandTable.Require(name);
        var command = entry.Create();

        var words = new Argument<string[]>("words")
        {
            Arity = ArgumentArity.ZeroOrMore,
            CustomParser = Unshield,
            DefaultValueFactory = _ => [],
        };
        var grammar = new Command(entry.Name) { words };
        foreach (var option in command.Options.Concat(Shared.Everywhere))
        {
            grammar.Add(option);
        }

        var shielded = ShieldText([.. arguments.Where((_, index) => index != position)], grammar, command);
        var parsed = grammar.Parse(
            shielded,
            new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors is [var error, ..])
        {
            throw new UsageException($"{error.Message.TrimEnd('.')}; see `snip help {entry.Name}`");
        }

        using var call = new Invocation(parsed, words, streams);
        if (call.Has(Shared.Help))
        {
            TerminalHelp.Write(streams.Output, position < arguments.Length ? entry : null);
            return 0;
        }

        if (call.Words.Count > command.MostWords)
        {
            var advice = command.MostWords > 0 ? "put text with spaces in quotes, or see" : "see";
            throw new UsageException(
                $"unexpected '{Spelling.Excerpt(call.Words[command.MostWords])}'; {advice} `snip help {entry.Name}`"
            );
        }

        return command.Run(call);
    }

    /// <summary>Where the command's name stands: after any of the options that go everywhere.</summary>
    public static int NamePosition(IReadOnlyList<string> arguments)
    {
        var position = 0;
        while (position < arguments.Count && Find(Shared.Everywhere, arguments[position].Split('=')[0]) is { } option)
        {
            position += option is ValueOption && !arguments[position].Contains('=') ? 2 : 1;
        }

        return position;
    }

    public static string[] Unshield(ArgumentResult parsed) => [.. parsed.Tokens.Select(token => token.Value[1..])];

    public static Option? Find(IEnumerable<Option> options, string name) =>
        options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    private static List<string> ShieldText(List<string> arguments, Command grammar, SnipCommand command)
    {
        var shielded = new List<string>();
        for (var at = 0; at < arguments.Count; at++)
        {
            var (argument, split) = (arguments[at], arguments[at].Split('=', 2));
            var option = Find(
                grammar.Options,
                argument.StartsWith("--", StringComparison.Ordinal) ? split[0] : argument
            );
            if (argument == "--")
            {
                return [.. shielded, .. arguments.Skip(at + 1).Select(rest => Shield + rest)];
            }

            if (option is ValueOption)
            {
                var value =
                    split.Length > 1 ? split[1]
                    : ++at < arguments.Count ? arguments[at]
                    : throw new UsageException($"{argument} needs a value, as in {argument} {option.HelpName}");
                shielded.AddRange([option.Name, Shield + value]);
            }
            else if (option is not null)
            {
                shielded.Add(split.Length == 1 ? argument : throw new UsageException($"{option.Name} takes no value"));
            }
            else if (
                split[0] is ['-', _, ..]
                && !split[0].Any(char.IsWhiteSpace)
                && (split[0][1] == '-' || !command.TakesDashedWords)
            )
            {
                var remedy = command.MostWords == 1 && at > 0 ? "put quotes around the whole" : "put -- before it";
                var known = grammar.Options.Where(known => !known.Hidden).Select(known => known.Name);
                throw new UsageException(
                    Spelling.Unknown(
                        "option",
                        split[0],
                        known,
                        $"if it is text, {remedy}; else see `snip help {grammar.Name}`"
                    )
                );
            }
            else
            {
                shielded.Add(Shield + argument);
            }
        }

        return shielded;
    }

    // The runtime has already replaced bytes that are not UTF-8. Going on would save or print something else than was given.
    private static void CheckEncoding(string[] arguments)
    {
        if (
            arguments.Any(argument => argument.Contains('\uFFFD'))
            && Files.ReadIfThere("/proc/self/cmdline") is { } raw
            && !System.Text.Unicode.Utf8.IsValid(raw)
        )
        {
            throw new UsageException(
                "an argument is not valid UTF-8; use a UTF-8 locale, or write the odd bytes as $'\\xNN' in the command"
            );
        }
    }
}
