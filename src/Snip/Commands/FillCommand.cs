using System.CommandLine;
using Snip.Core.Syntaxes;
using Snip.Steps.Recalling;
using Snip.Steps.Saving;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class FillCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("[REF] [VALUE | name=VALUE | name:FILE]...");
    private readonly TextOption template = new("--template", "-e", "TEMPLATE", "Fill this text, not a saved snippet");

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options =>
        [
            template,
            CommonOptions.Collection,
            CommonOptions.Raw,
            CommonOptions.Shell,
            CommonOptions.OtherSyntax,
            CommonOptions.Copy,
        ];

    public override string Details =>
        "The template is a snippet by its name or id, the text of -e, or what is piped in. "
        + "Bare values go to the placeholders in order, and the last takes the rest. "
        + "Several values for one placeholder print a command for each combination. "
        + "A missing value opens the form, or is an error without a terminal.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip fill recent count=5 branch=main", "Fill the snippet named recent"),
            new("snip fill -e 'cat <file>' 'my notes.txt'", "Prints: cat 'my notes.txt'"),
            new("snip fill -e 'ping -c1 <host>' host:hosts.txt", "A command for each line of a file"),
        ];

    public override bool TakesDashedText => true;

    public override Completes Completes => Completes.SnippetAndValues;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var given = parsed.GetRequiredValue(words);
        var text = parsed.GetValue(template);
        var alsoCopy = parsed.GetValue(CommonOptions.Copy);
        var shell = CommonOptions.ReadShell(parsed);
        SnippetFiller Filler() =>
            new(workspace.Paths, workspace.Config, workspace.Bookkeeping, ui, shell)
            {
                Raw = parsed.GetValue(CommonOptions.Raw),
            };

        if (text is null && given is [var reference, .. var values])
        {
            var catalog = workspace.OpenCatalog(parsed.GetValue(CommonOptions.Collection));
            var lookup = new SnippetLookup(catalog, workspace.Paths);
            if (lookup.ForUse(reference, tags: []) is { } entry)
            {
                Print(Filler().Fill(entry, values).Commands, alsoCopy, ui);
                workspace.Bookkeeping.AfterUse(entry);
                return 0;
            }

            // With a template on stdin, the first word is a value too.
            text = ReadPipe() ?? throw lookup.Unknown(reference);
        }

        text ??= ReadPipe()
            ?? throw new UsageException(
                "there is nothing to fill; give a snippet's name or id, -e TEMPLATE, or a template on stdin"
            );
        var syntax = Syntax.NamedOrOwn(parsed.GetValue(CommonOptions.OtherSyntax) ?? workspace.Config.Syntax);
        var translation = syntax.Translate(text);
        var renamed = given.Select(argument => WithOwnName(argument, syntax, translation));
        Print(Filler().Fill(translation.ToSnippet(), [.. renamed]).Commands, alsoCopy, ui);
        return 0;
    }

    // There may be a million commands, so each is printed as it is made.
    private static void Print(IEnumerable<string> commands, bool alsoCopy, UserInterface ui)
    {
        ui.LeaveScreen();
        if (alsoCopy)
        {
            commands = [.. commands];
            ui.Say(Clipboard.Copy(string.Join('\n', commands)));
        }

        ui.Output.WriteTexts(commands.Select(command => command + "\n"));
    }

    private static string? ReadPipe() =>
        TextInput.IsPiped && TextInput.FromPipe() is { Length: > 0 } text ? text : null;

    // A value may be named as the other tool names its placeholder.
    private static string WithOwnName(string argument, Syntax syntax, Translation translation)
    {
        var end = argument.AsSpan().IndexOfAny('=', ':');
        if (end <= 0)
        {
            return argument;
        }

        var theirName = syntax.IgnoresCase ? argument[..end].ToLowerInvariant() : argument[..end];
        return translation.Names.TryGetValue(theirName, out var ownName) ? ownName + argument[end..] : argument;
    }
}
