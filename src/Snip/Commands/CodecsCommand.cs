using System.CommandLine;
using Snip.Core.Filling;
using Snip.Core.Templates.Codecs;
using Snip.Shells;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class CodecsCommand : SnipCommand
{
    private const int SummaryColumn = 21;
    private const int SampleColumn = 52;

    public override string Details =>
        "A codec changes a value on its way in, as in `<name|lower|b64>`. The config's `codecs` adds your own.";

    public override IReadOnlyList<Example> Examples =>
        [new("snip fill -e 'echo <word|upper|b64>' hi", "Prints: echo SEk=")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var codecs = new CodecSet(workspace.Config);
        var width = ui.Output.Columns - 1 ?? int.MaxValue;
        foreach (var codec in codecs.All.OrderBy(codec => codec.RunsCommand))
        {
            var line = new Line(codec.Example, Style.Placeholder).Add(" ").PadTo(SummaryColumn).Add(codec.Summary);
            if (!codec.RunsCommand)
            {
                line.PadTo(SampleColumn).Add(Demonstrate(codec, codecs));
            }

            ui.Output.WriteLine(line.Fit(width));
        }

        return 0;
    }

    private static Line Demonstrate(Codec codec, CodecSet codecs)
    {
        var values = new Assignments();
        values.Add("x", codec.Sample.Split(';'));
        var filler = new Filler(codec.Example, new RenderOptions(Dialects.Bash, codecs, Raw: true));
        var result = filler.Fill(values).Single();

        // Without quotes, spaces at either end could not be seen.
        var shown = result == result.Trim() ? result : $"'{result}'";
        return new Line(string.Join(' ', values["x"]) + " → ", Style.Dim).Add(shown);
    }
}
