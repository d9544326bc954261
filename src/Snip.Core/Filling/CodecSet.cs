using System.Text;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Core.Text;

namespace Snip.Core.Filling;

/// <summary>The built-in codecs and the config's own. One of the config's wins over a built-in one of its name.</summary>
public sealed class CodecSet(Config config)
{
    private readonly Dictionary<(string Command, string Argument, string Input), string> results = [];

    public IEnumerable<Codec> All =>
        config
            .Codecs.Select(own => Custom(own.Key, own.Value))
            .Concat(BuiltInCodecs.All)
            .DistinctBy(codec => codec.Name);

    public Codec? Find(string name) =>
        config.Codecs.TryGetValue(name, out var command)
            ? Custom(name, command)
            : BuiltInCodecs.All.FirstOrDefault(codec => codec.Name == name);

    /// <summary>Throws at the first codec that is unknown or has the wrong argument.</summary>
    public void Check(Template template)
    {
        foreach (var placeholder in template.Placeholders)
        {
            var offset = placeholder.Start;
            foreach (var call in placeholder.Codecs)
            {
                offset = template.Source.IndexOf("|" + call.Name, offset, StringComparison.Ordinal) + 1;
                if (Problem(call) is { } problem)
                {
                    throw new TemplateException(template.Source, offset, problem);
                }
            }
        }
    }

    private string? Problem(CodecCall call) =>
        Find(call.Name) switch
        {
            null => DidYouMean.Unknown(
                "codec",
                call.Name,
                All.Select(codec => codec.Name),
                @"`snip codecs` lists them, and \< makes a bracket text"
            ),
            { RunsCommand: true } => null,
            { Argument: CodecArgument.None } when call.Argument is not null =>
                $"the codec '{call.Name}' takes no argument",
            { Argument: not CodecArgument.None } codec when call.Argument is null =>
                $"the codec '{call.Name}' needs an argument, as in {codec.Example}",
            { Argument: CodecArgument.Number } codec
                when !(int.TryParse(call.Argument, out var number) && number is >= 0 and <= Limits.CommandBytes) =>
                $"the codec '{call.Name}' needs a number up to {Limits.CommandBytes}, as in {codec.Example}",
            _ => null,
        };

    // What a command prints is never the author's text, whatever went in.
    private Codec Custom(string name, string command) =>
        new(name, command, $"<x|{name}>", "", input =>
            [.. input.Values.Select(value => new Value(Run(name, command, input.Argument, value.Text)))]
        )
        {
            RunsCommand = true,
        };

    private string Run(string name, string command, string argument, string input)
    {
        if (!results.TryGetValue((command, argument, input), out var output))
        {
            var run = new CapturedRun("/bin/sh", "-c", command, name, argument)
            {
                Input = Encoding.UTF8.GetBytes(input),
                Timeout = config.FromTimeout,
                OutputLimit = Limits.CommandBytes,
            }.Run();
            output = run is { Succeeded: true, Truncated: false }
                ? run.Text
                : throw new CodecException(name, input, run.Failure);
            results[(command, argument, input)] = output = output.EndsWith('\n') ? output[..^1] : output;
        }

        return output;
    }
}
