using System.Text;
using Snip.Core.Settings;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.Core.Filling;

/// <param name="Text">What the shell is given.</param>
/// <param name="Shown">The same with its secrets masked.</param>
public sealed record PreparedCommand(string Text, string Shown, SecretValues Secrets);

/// <summary>Runs `from` and `default-from` commands. Whether one may run is the caller's to decide.</summary>
public sealed class ParamCommands(Config config)
{
    private const int MostOutput = 8 << 20;
    private const int LongestCommandShown = 30;

    private readonly CodecSet codecs = new(config);

    // Not the user's own shell: a shared snippet has to mean the same on every machine.
    private readonly Lazy<string?> bash = new(() => ChildProcess.Find("bash"));

    /// <summary>The command with other fields' values quoted into it; null while it lacks one.</summary>
    public PreparedCommand? Prepare(string command, Assignments given, SecretValues secrets, out string? lacking)
    {
        var options = new RenderOptions(bash.Value is null ? Dialects.Sh : Dialects.Bash, codecs);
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
        if (lacking is not null)
        {
            return null;
        }

        var filled = secrets.Render(template, ValuesOf, options);
        var masking = options with { StandIn = placeholder => secrets.Has(placeholder.Name) ? Filler.Mask : null };

        // An error can repeat a secret as the shell read it, with quotes, or as the program got it, after its codecs.
        var spans = filled.Values.Where(span => secrets.Has(span.Name)).ToList();
        var quoted = spans.Select(span => filled.Text[span.Start..span.End]);
        var encoded = template
            .Placeholders.Where(placeholder => spans.Exists(span => span.Name == placeholder.Name))
            .Select(placeholder => new Template(command, [placeholder]))
            .Select(alone => secrets.Render(alone, ValuesOf, options with { Raw = true }).Text);
        var shown = spans.Count == 0 ? filled : secrets.Render(template, ValuesOf, masking);
        return new PreparedCommand(filled.Text, shown.Text, secrets.With(quoted.Concat(encoded)));
    }

    /// <summary>The lines that a prepared command prints.</summary>
    public List<string> Run(PreparedCommand prepared, CancellationToken cancellation = default)
    {
        var run = new CapturedRun(bash.Value ?? "/bin/sh", "-c", prepared.Text)
        {
            Timeout = config.FromTimeout,
            OutputLimit = MostOutput,
        }.Run(cancellation);

        if (!run.Succeeded && !run.Truncated)
        {
            var shown = MessageText.Excerpt(prepared.Secrets.Hide(prepared.Shown), LongestCommandShown);
            throw new SnipException($"`{shown}` failed: {prepared.Secrets.Hide(run.Failure)}");
        }

        // Output that was cut off ends in the middle of a line, which is dropped.
        var output = run.Output.AsSpan();
        var whole = run.Truncated ? output[..(output.LastIndexOf((byte)'\n') + 1)] : output;
        return
        [
            .. Encoding
                .UTF8.GetString(whole)
                .Split('\n')
                .Select(line => line.TrimEnd('\r'))
                .Where(line => !string.IsNullOrWhiteSpace(line))
                .Distinct(),
        ];
    }
}
