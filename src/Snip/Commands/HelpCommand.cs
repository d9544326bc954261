using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Help;
using Snip.Core;

namespace Snip.Commands;

internal sealed class HelpCommand : SnipCommand
{
    private readonly ValueOption format = new("--format", null, "FORMAT", "Print the whole reference")
    {
        Choices = () => ["markdown", "man"],
    };

    public override string Arguments => "[COMMAND]";

    public override IReadOnlyList<Option> Options => [format];

    public override IReadOnlyList<(string, string)> Examples => [("snip help fill", "The same as: snip fill --help")];

    public override int MostWords => 1;

    public override Completes Completes => Completes.Commands;

    public override int Run(Invocation call)
    {
        if (call.Text(format) is { } name)
        {
            call.Output.Write(
                name == "markdown" ? MarkdownReference.Write()
                : name == "man" ? ManPage.Write(VersionCommand.Version)
                : throw new UsageException("--format is markdown or man")
            );
        }
        else
        {
            TerminalHelp.Write(call.Output, call.Words is [var command] ? CommandTable.Require(command) : null);
        }

        return 0;
    }
}
