using System.CommandLine;
using Snip.Commands.Help;
using Snip.Core.Settings;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Commands.Parsing;

/// <summary>Parses the arguments and runs the command that they name.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Streams streams)
    {
        CheckEncoding(arguments);
        var position = NamePosition(arguments);
        var isNamed = position < arguments.Length;
        var entry = CommandTable.Require(isNamed ? arguments[position] : "help");
        var command = entry.Create();

        var parsed = Parse(entry, command, [.. arguments.Where((_, index) => index != position)]);
        if (parsed.GetValue(CommonOptions.Help))
        {
            TerminalHelp.Write(streams.Output, isNamed ? entry : null);
            return 0;
        }

        CheckErrors(parsed, entry, command);
        if (parsed.GetValue(CommonOptions.HandBack) is { } caller)
        {
            // The shell reads until this is closed, so no child may hold it open.
            caller.HandBack.HideFromChildren();
        }

        var configFile = parsed.GetValue(CommonOptions.Config);
        var warnings = new Warnings();
        var workspace = new Workspace(AppPaths.FromEnvironment(configFile), configFile is not null, warnings);
        using var ui = new UserInterface(streams, warnings, () => workspace.ScreenHeight);
        ui.Screen.ForbidsSuspending = parsed.GetValue(CommonOptions.HandBack) is not null;
        return command.Run(parsed, workspace, ui);
    }

    /// <summary>Where the command's name stands: after any of the options that go everywhere.</summary>
    public static int NamePosition(IReadOnlyList<string> arguments)
    {
        var position = 0;
        while (position < arguments.Count)
        {
            var parts = arguments[position].Split('=', 2);
            if (Find(CommonOptions.Everywhere, parts[0]) is not { } option)
            {
                break;
            }

            var valueFollows = option is IValueOption && parts.Length == 1;
            position += valueFollows ? 2 : 1;
        }

        return position;
    }

    public static Option? Find(IEnumerable<Option> options, string name) =>
        options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    // The root gets only the subcommand that is called, so that none pays for the others' options at start-up.
    private static ParseResult Parse(CommandEntry entry, SnipCommand command, List<string> arguments)
    {
        var subcommand = new Command(entry.Name, entry.Summary);
        foreach (var option in command.Options)
        {
            subcommand.Options.Add(option);
        }

        if (command.Argument is { } argument)
        {
            subcommand.Arguments.Add(argument);
        }

        var root = new Command("snip") { subcommand };
        foreach (var option in CommonOptions.Everywhere)
        {
            root.Options.Add(option);
        }

        var settings = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        return root.Parse([entry.Name, .. DashedText.Separate(arguments, entry, command)], settings);
    }

    private static void CheckErrors(ParseResult parsed, CommandEntry entry, SnipCommand command)
    {
        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            var advice = command.Argument is null ? "see" : "put text with spaces in quotes, or see";
            throw new UsageException($"unexpected '{MessageText.Excerpt(extra)}'; {advice} `snip help {entry.Name}`");
        }

        if (parsed.Errors is [var error, ..])
        {
            throw new UsageException(error.Message);
        }
    }

    // The runtime has already replaced bytes that are not UTF-8, so going on would save or print other text than
    // was given.
    private static void CheckEncoding(string[] arguments)
    {
        if (!arguments.Any(argument => argument.Contains('\uFFFD')))
        {
            return;
        }

        if (Files.ReadIfThere("/proc/self/cmdline") is { } raw && !System.Text.Unicode.Utf8.IsValid(raw))
        {
            throw new UsageException(
                "an argument is not valid UTF-8; use a UTF-8 locale, or write the odd bytes as $'\\xNN' in the command"
            );
        }
    }
}
