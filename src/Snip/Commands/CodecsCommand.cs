using Snip.Commands.Frame;
using Snip.Core.Filling;
using Snip.Core.Templates.Quoting;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class CodecsCommand : SnipCommand
{
    public override string Details =>
        "A codec changes a value on its way in, as in `<name|lower|b64>`. The config's `codecs` adds your own.";

    public override IReadOnlyList<(string, string)> Examples =>
        [("snip fill -e 'echo <word|upper|b64>' hi", "Prints: echo SEk=")];

    public override int Run(Invocation call)
    {
        var codecs = new CodecSet(call.Config);
        foreach (var codec in codecs.All.OrderBy(codec => codec.RunsCommand))
        {
            var line = new Line(codec.Example, Style.Placeholder).Add(" ").PadTo(21).Add(codec.Summary);
            if (!codec.RunsCommand)
            {
                var values = new Assignments();
                values.Add("x", codec.Sample.Split(';'));
                var result = new Filler(codec.Example, new RenderOptions(ShellKind.Bash, codecs, Raw: true))
                    .Fill(values)
                    .Single();
                line.PadTo(52)
                    .Add(string.Join(' ', values["x"]) + " → ", Style.Dim)
                    .Add(codec.Summary.StartsWith("pad", StringComparison.Ordinal) ? $"'{result}'" : result);
            }

            call.Output.WriteLine(line.Fit(call.Output.Columns - 1 ?? int.MaxValue));
        }

        return 0;
    }
}
