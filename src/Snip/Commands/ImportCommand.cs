using System.CommandLine;
using Snip.Core.Syntaxes;
using Snip.Import;
using Snip.Steps.Importing;

namespace Snip.Commands;

internal sealed class ImportCommand : SnipCommand
{
    private const string OtherWays =
        "`snip import --from aliases` takes your shell's aliases, and `snip learn` finds habits in your history.";

    private readonly Argument<string[]> paths = Arguments.Many("[PATH... | GIT-URL]");
    private readonly ValueOption<IImporter> from = new("--from", null, "FORMAT", "The format", ImportSources.Named)
    {
        Choices = () => ImportSources.Importers.Select(importer => importer.Name),
    };
    private readonly TextOption collection = CommonOptions.CollectionOption("Where to put them, in place of main");

    public override Argument Argument => paths;

    public override IReadOnlyList<Option> Options =>
        [from, CommonOptions.OtherSyntax, collection, CommonOptions.DryRun];

    public override string Details =>
        "Without a path it looks for the other tools' libraries in their usual places. "
        + "With files or folders it detects the format; `-` is stdin. "
        + "A git repository goes into a collection that is named after it, and importing it again brings what is new. "
        + "Importing twice adds nothing, and the source is never changed.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip import", "Find and import pet, navi, intelli-shell and others"),
            new("snip import ~/cheats -c cheats --dry-run", "See what a folder would add"),
            new("snip import https://github.com/tldr-pages/tldr", "The tldr pages, into tldr.yaml"),
            new("snip import --from history", "Choose from your most used long commands"),
        ];

    public override Completes Completes => Completes.Files;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var format = parsed.GetValue(from);
        var given = parsed.GetRequiredValue(paths).Select(path => path == "-" ? "/dev/stdin" : path).ToList();
        var runner = new ImportRunner(workspace, ui)
        {
            Collection = parsed.GetValue(collection),
            Syntax = parsed.GetValue(CommonOptions.OtherSyntax) is { } name ? Syntax.Named(name) : null,
            DryRun = parsed.GetValue(CommonOptions.DryRun),
        };
        if (given.Exists(RepositoryAddress.Is))
        {
            return given is [var url]
                ? new RepositoryImport(workspace.Paths, workspace.Layout, ui, runner).Import(url, format)
                : throw new UsageException("import one git address at a time, with no paths beside it");
        }

        var sources =
            given.Count > 0 ? ImportSources.At(given, format) : ImportSources.Discover(workspace.Paths, format);
        if (sources.Count == 0)
        {
            throw NothingFound(format);
        }

        var exitCode = runner.Import(sources);
        if (given.Count == 0 && format is null)
        {
            ui.Output.WriteLine(OtherWays);
        }

        return exitCode;
    }

    private static SnipException NothingFound(IImporter? format)
    {
        if (format is not null)
        {
            return new SnipException(
                $"found nothing from {format.Name} in its usual place; give the path to its files"
            );
        }

        return new SnipException(
            $"found no other tool's snippets in the usual places; give a path, or try --from starter. {OtherWays}"
        );
    }
}
