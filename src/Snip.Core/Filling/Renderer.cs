using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Shells;

namespace Snip.Core.Filling;

/// <summary>Goes through a template, applies its codecs, and hands its text and values to the shell's writer.</summary>
internal sealed class Renderer
{
    private const int LookAhead = 200;

    private readonly Func<Placeholder, IReadOnlyList<Value>> valuesOf;
    private readonly RenderOptions options;
    private readonly CommandWriter writer;
    private readonly List<ValueSpan> spans = [];

    private Renderer(Func<Placeholder, IReadOnlyList<Value>> valuesOf, RenderOptions options)
    {
        this.valuesOf = valuesOf;
        this.options = options;
        writer = options.Shell.CreateWriter();
    }

    /// <param name="valuesOf">An occurrence's values; none where it is unset.</param>
    public static FilledCommand Render(
        Template template,
        Func<Placeholder, IReadOnlyList<Value>> valuesOf,
        RenderOptions options
    )
    {
        var renderer = new Renderer(valuesOf, options);
        renderer.WriteParts(template.Parts, following: "");
        var edits = renderer.writer.Finish();
        return new FilledCommand(renderer.writer.Text, renderer.spans).With(edits);
    }

    private static bool QuotesWord(string codec) => codec is "squote" or "dquote";

    private bool IsKept(OptionalPart optional) =>
        optional
            .Parts.OfType<Placeholder>()
            .All(placeholder => valuesOf(placeholder).Any(value => value.Text.Length > 0));

    // The start of the text that will stand next, with a letter for each value.
    private string Following(IReadOnlyList<Part> parts, int start, string afterAll)
    {
        var text = "";
        var end = Math.Min(parts.Count, start + Limits.Nesting);
        for (var at = start; at < end && text.Length < LookAhead; at++)
        {
            text += parts[at] switch
            {
                TextPart written => written.Text,
                OptionalPart optional => IsKept(optional) ? Following(optional.Parts, 0, "") : "",
                _ => "x",
            };
        }

        text += afterAll;
        return text[..Math.Min(text.Length, LookAhead)];
    }

    private void WriteParts(IReadOnlyList<Part> parts, string following)
    {
        for (var at = 0; at < parts.Count; at++)
        {
            switch (parts[at])
            {
                case TextPart written:
                    writer.WriteCode(written.Text);
                    break;
                case Placeholder placeholder:
                    var start = writer.Length;
                    WritePlaceholder(placeholder, Following(parts, at + 1, following));
                    spans.Add(new ValueSpan(placeholder.Name, start, writer.Length));
                    break;
                case OptionalPart optional when IsKept(optional):
                    WriteParts(optional.Parts, Following(parts, at + 1, following));
                    break;
            }
        }
    }

    private void WritePlaceholder(Placeholder placeholder, string following)
    {
        if (options.StandIn?.Invoke(placeholder) is { } standIn)
        {
            // A stand-in such as `<name>` is only shown, and its brackets are no redirections.
            writer.WriteUnscanned(standIn);
            return;
        }

        foreach (var (index, value) in ApplyCodecs(placeholder).DefaultIfEmpty(new Value("")).Index())
        {
            if (index > 0)
            {
                writer.WriteCode(" ");
            }

            WriteValue(placeholder.Name, value, following);
        }
    }

    private void WriteValue(string placeholder, Value value, string following)
    {
        if (options.Raw || value.Spelled == Spelled.AsWritten)
        {
            writer.WriteCode(value.Text);
        }
        else if (value.Spelled == Spelled.AsWord && writer.IsBare)
        {
            writer.WriteQuotedWord(placeholder, value.Text, following);
        }
        else
        {
            // Inside the author's quotes, a quoted word is quoted again, so that it reaches a second shell whole.
            writer.WriteValue(placeholder, value.Text, following);
        }
    }

    private IReadOnlyList<Value> ApplyCodecs(Placeholder placeholder)
    {
        IReadOnlyList<Value> values = [.. valuesOf(placeholder).Where(value => value.Text.Length > 0)];
        foreach (var (index, call) in placeholder.Codecs.Index())
        {
            if (values.Count == 0)
            {
                break;
            }

            var input = new CodecInput(values, call.Argument ?? "", placeholder.Repeatable, options.Shell)
            {
                ForSecondShell = QuotesWord(call.Name) && !IsReadByFirstShell(placeholder, index),
            };
            values = options.Codecs.Find(call.Name)!.Apply(input);
        }

        return values;
    }

    // Whether the quotes that a codec adds reach the command line bare, where the first shell takes them off.
    private bool IsReadByFirstShell(Placeholder placeholder, int codec)
    {
        var later = placeholder.Codecs.Skip(codec + 1).Select(call => call.Name).ToList();
        if (!writer.IsBare || later.Exists(QuotesWord))
        {
            return false;
        }

        return options.Raw || later.Contains("raw") || later.TrueForAll(name => name is "join" or "first" or "last");
    }
}
