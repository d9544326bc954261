using System.Text;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;

namespace Snip.Core.Filling;

/// <summary>Runs `from` and `default-from` commands. Whether one may run is the caller's to decide.</summary>
public sealed class ParamCommands(Config config)
{
    private const int MostOutput = 8 << 20;

    // Not the user's own shell: a shared snippet has to mean the same on every machine.
    private readonly Lazy<string?> bash = new(() => ChildProcess.Find("bash"));

    /// <summary>
    /// The command with other fields' values in it; null while it lacks one. They are always quoted, even
    /// another author's defaults.
    /// </summary>
    public string? Prepare(string command, Assignments given, out string? lacking)
    {
        var options = new RenderOptions(bash.Value is null ? ShellKind.Posix : ShellKind.Bash, new CodecSet(config));
        var template = Template.Parse(command);
        options.Codecs.Check(template);

        IReadOnlyList<Value> ValuesOf(Placeholder placeholder) =>
            given.Has(placeholder.Name)
                ? [.. given[placeholder.Name].Select(text => new Value(text))]
                : [.. placeholder.Choices.Take(1).Select(text => new Value(text, Spelled.AsWritten))];

        lacking = template
            .Parts.OfType<Placeholder>()
            .FirstOrDefault(placeholder => ValuesOf(placeholder).Count == 0)
            ?.Name;
        return lacking is null ? Renderer.Render(template, ValuesOf, options).Text : null;
    }

    /// <summary>The lines that a prepared command prints.</summary>
    public List<string> Run(string prepared, CancellationToken cancellation = default)
    {
        var run = new CapturedRun(bash.Value ?? "/bin/sh", "-c", prepared)
        {
            Timeout = config.FromTimeout,
            OutputLimit = MostOutput,
        }.Run(cancellation);
        var whole = run.Truncated ? run.Output.AsSpan(0, run.Output.AsSpan().LastIndexOf((byte)'\n') + 1) : run.Output;
        return run.Succeeded || run.Truncated
            ?
            [
                .. Encoding
                    .UTF8.GetString(whole)
                    .Split('\n')
                    .Select(line => line.TrimEnd('\r'))
                    .Where(line => !string.IsNullOrWhiteSpace(line))
                    .Distinct(),
            ]
            : throw new SnipException($"`{Spelling.Excerpt(prepared, 30)}` failed: {run.Failure}");
    }
}
