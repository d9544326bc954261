using System.CommandLine;
using Snip.Commands.Help;

namespace Snip.Commands;

internal sealed class HelpCommand : SnipCommand
{
    private readonly Argument<string?> command = Arguments.Optional("[COMMAND]");
    private readonly TextOption format = new("--format", null, "FORMAT", "Print the whole reference")
    {
        Choices = () => ["markdown", "man"],
    };

    public override Argument Argument => command;

    public override IReadOnlyList<Option> Options => [format];

    public override IReadOnlyList<Example> Examples => [new("snip help fill", "The same as: snip fill --help")];

    public override Completes Completes => Completes.Commands;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        switch (parsed.GetValue(format))
        {
            case null:
                var name = parsed.GetValue(command);
                TerminalHelp.Write(ui.Output, name is null ? null : CommandTable.Require(name));
                return 0;
            case "markdown":
                ui.Output.Write(MarkdownReference.Write());
                return 0;
            case "man":
                ui.Output.Write(ManPage.Write(VersionCommand.Version));
                return 0;
            default:
                throw new UsageException("--format is markdown or man");
        }
    }
}
