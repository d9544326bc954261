using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Import;

namespace Snip.Commands;

internal sealed class ImportCommand : SnipCommand
{
    private readonly ValueOption from = new("--from", null, "FORMAT", "The format")
    {
        Choices = () => ImportSources.Importers.Select(importer => importer.Name),
    };
    private readonly ValueOption collection = new(
        "--collection",
        "-c",
        "COLLECTION",
        "Where to put them, in place of main"
    )
    {
        Completes = Completes.Collections,
    };

    public override string Arguments => "[PATH]...";

    public override string Details =>
        "Without a path it looks for the other tools' libraries in their usual places. "
        + "With files or folders it detects the format; `-` is stdin. "
        + "Importing twice adds nothing, and the source is never changed.";

    public override IReadOnlyList<Option> Options => [from, Shared.OtherSyntax, collection, Shared.DryRun];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip import", "Find and import pet, navi, intelli-shell and others"),
            ("snip import ~/cheats -c cheats --dry-run", "See what a folder would add"),
            ("snip import --from history", "Choose from your most used long commands"),
        ];

    public override int MostWords => int.MaxValue;

    public override Completes Completes => Completes.Files;

    public override int Run(Invocation call)
    {
        var format = call.Text(from) is { } name ? ImportSources.Named(name) : null;
        var sources =
            call.Words.Count > 0
                ? ImportSources.At(call.Words.Select(path => path == "-" ? "/dev/stdin" : path), format)
                : ImportSources.Discover(call.Places, format);
        return sources.Count > 0 ? call.Import(sources, call.Text(collection))
            : format is not null
                ? throw new SnipException(
                    $"found nothing from {format.Name} in its usual place; give the path to its files"
                )
            : throw new SnipException(
                "found no other tool's snippets in the usual places; give a path, or try --from history or --from starter"
            );
    }
}
