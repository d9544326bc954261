using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core.Export;

namespace Snip.Commands;

internal sealed class ExportCommand : SnipCommand
{
    private readonly ValueOption to = new("--to", null, "FORMAT", "The format, by default yaml")
    {
        Choices = () => Exporters.All.Select(exporter => exporter.Name),
    };

    public override string Arguments => "[QUERY...]";

    public override string Details =>
        "yaml and json import back without loss. markdown is a cheat sheet. "
        + "For pet, each snippet that will behave differently there is named on stderr.";

    public override IReadOnlyList<Option> Options => [to, Shared.Tag, Shared.Collection, Shared.Exact];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip export > backup.yaml", "Everything, in one file"),
            ("snip export --to markdown -t git > git.md", "A cheat sheet"),
        ];

    public override int MostWords => int.MaxValue;

    public override int Run(Invocation call)
    {
        var (exporter, catalog, query) = (Exporters.Named(call.Text(to) ?? "yaml"), call.OpenCatalog(), call.Query());
        var results = catalog.Search(query);
        foreach (
            var piece in exporter.Write(
                Exporters.Gather(query.IsEmpty ? catalog.All : results.Take(results.CompleteCount)),
                loss => call.Warn(loss)
            )
        )
        {
            call.Output.WriteText(piece);
        }

        // A backup that lacks a collection must not pass for a whole one.
        return catalog.Problems.Count > 0 ? 1 : 0;
    }
}
