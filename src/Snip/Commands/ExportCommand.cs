using System.CommandLine;
using Snip.Import.Export;

namespace Snip.Commands;

internal sealed class ExportCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("[QUERY...]");
    private readonly ValueOption<Exporter> to = new(
        "--to",
        null,
        "FORMAT",
        "The format, by default yaml",
        Exporters.Named
    )
    {
        Choices = () => Exporters.All.Select(exporter => exporter.Name),
    };

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options =>
        [to, CommonOptions.Tag, CommonOptions.Collection, CommonOptions.Exact];

    public override string Details =>
        "json imports back without loss, and yaml with all but use counts. markdown is a cheat sheet. "
        + "For pet, each snippet that will behave differently there is named on stderr.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip export > backup.yaml", "Everything, in one file"),
            new("snip export --to markdown -t git > git.md", "A cheat sheet"),
        ];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var exporter = parsed.GetValue(to) ?? Exporters.Named("yaml");
        var search = CommonOptions.ReadSearch(parsed, parsed.GetRequiredValue(words));
        var catalog = workspace.OpenCatalog(search.Collection);
        var query = search.ToQuery();
        var results = catalog.SearchIgnoringChoices(query);
        var entries = query.IsEmpty ? catalog.All : results.Take(results.CompleteCount);
        ui.Output.WriteTexts(exporter.Write(Exporters.Gather(entries), loss => ui.Warnings.Add(loss)));

        // A backup that lacks a collection must not pass for a whole one.
        return catalog.Problems.Count > 0 ? 1 : 0;
    }
}
