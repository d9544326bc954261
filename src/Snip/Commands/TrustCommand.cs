using System.CommandLine;
using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.State;
using Snip.Platform;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class TrustCommand : SnipCommand
{
    public override string Details =>
        "The `from` and `default-from` commands of the nearest `.snip.yaml` run only after this, "
        + "and only until the file changes. It prints the commands that it allows.";

    public override IReadOnlyList<Example> Examples => [new("cat .snip.yaml && snip trust", "Read it first")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (workspace.Layout.Project?.Path is not { } path)
        {
            throw new SnipException(
                $"there is no {LibraryLayout.ProjectFile} here or in a folder above; `snip add -c project` starts one"
            );
        }

        var content = Files.Read(path);
        var commands = CollectionDocument.Parse(content, path).ParamCommands.Distinct().ToList();
        new Trust(workspace.Paths).TrustProject(path, content);

        var effect = commands.Count > 0 ? "These commands may now run:" : "It has no commands that would run.";
        ui.Output.WriteLine(new Line($"Trusted {workspace.Paths.Shorten(path)} until it changes. {effect}"));
        ui.Output.WriteLines(commands.Select(command => new Line("  " + command)));
        return 0;
    }
}
