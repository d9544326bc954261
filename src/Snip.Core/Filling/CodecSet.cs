using System.Text;
using Snip.Core.Settings;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Filling;

/// <summary>
/// The built-in codecs and the config's own. One of the config's wins over a built-in one of its name.
/// </summary>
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

    private static bool IsUsableNumber(string text) =>
        int.TryParse(text, out var number) && number is >= 0 and <= Limits.CommandBytes;

    private string? Problem(CodecCall call)
    {
        if (Find(call.Name) is not { } codec)
        {
            const string Advice = @"`snip codecs` lists them, and \< makes a bracket text";
            return DidYouMean.Unknown("codec", call.Name, All.Select(known => known.Name), Advice);
        }

        if (codec.RunsCommand)
        {
            return null;
        }

        if (codec.Argument == CodecArgument.None)
        {
            return call.Argument is null ? null : $"the codec '{call.Name}' takes no argument";
        }

        if (call.Argument is null)
        {
            return $"the codec '{call.Name}' needs an argument, as in {codec.Example}";
        }

        if (codec.Argument == CodecArgument.Number && !IsUsableNumber(call.Argument))
        {
            return $"the codec '{call.Name}' needs a number up to {Limits.CommandBytes}, as in {codec.Example}";
        }

        return null;
    }

    // What a command prints is always quoted, even if its input was a default that goes in as written.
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
            if (!run.Succeeded || run.Truncated)
            {
                throw new CodecException(name, input, run.Failure);
            }

            var printed = run.Text;
            output = printed.EndsWith('\n') ? printed[..^1] : printed;
            results[(command, argument, input)] = output;
        }

        return output;
    }
}
