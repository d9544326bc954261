using System.Text;
using Snip.Core.Shells;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Filling;

/// <summary>Where a field's value lies in a filled command.</summary>
public readonly record struct ValueSpan(string Name, int Start, int End);

public sealed record FilledCommand(string Text, IReadOnlyList<ValueSpan> Values);

/// <summary>Writes a template with its values, each quoted for the place that the text so far has reached.</summary>
public sealed class Renderer
{
    private readonly Func<Placeholder, IReadOnlyList<Value>> valuesOf;
    private readonly RenderOptions options;
    private readonly ShellScanner scanner;
    private readonly StringBuilder text = new();
    private readonly List<ValueSpan> spans = [];

    // For a shell that quotes whole words at the end: the values, and the text with letters in their place.
    private readonly List<UnquotedValue> unquoted = [];
    private readonly StringBuilder masked = new();
    private string lastQuoted = "";

    private Renderer(Func<Placeholder, IReadOnlyList<Value>> valuesOf, RenderOptions options)
    {
        this.valuesOf = valuesOf;
        this.options = options;
        scanner = options.Shell.CreateScanner();
    }

    /// <param name="valuesOf">An occurrence's values; none where it is unset.</param>
    public static FilledCommand Render(
        Template template,
        Func<Placeholder, IReadOnlyList<Value>> valuesOf,
        RenderOptions options
    )
    {
        var renderer = new Renderer(valuesOf, options);
        renderer.Write(template.Parts, "");
        if (options.Shell.Quoting is IWordQuoting quoting)
        {
            return renderer.QuoteWords(quoting);
        }

        renderer.Feed("\n");
        if (renderer.lastQuoted.Length > 0 && renderer.scanner.FindEvaluated() is { } evaluated)
        {
            throw UnsafeValueException.For(evaluated.Placeholder, evaluated.Reason);
        }

        return Requoting.Apply(new FilledCommand(renderer.text.ToString(), renderer.spans), renderer.scanner.Edits);
    }

    private FilledCommand QuoteWords(IWordQuoting quoting)
    {
        var spelled = quoting.Respell(text.ToString(), masked.ToString(), unquoted);
        var offsets = new List<int> { 0 };
        foreach (var written in spelled)
        {
            offsets.Add(offsets[^1] + written.Length);
        }

        Limits.CheckFilledLength(offsets[^1]);
        var moved = spans.Select(span => span with { Start = offsets[span.Start], End = offsets[span.End] });
        return new FilledCommand(string.Concat(spelled), [.. moved]);
    }

    private static bool QuotesWord(string codec) => codec is "squote" or "dquote";

    private bool IsKept(OptionalPart optional) =>
        optional
            .Parts.OfType<Placeholder>()
            .All(placeholder => valuesOf(placeholder).Any(value => value.Text.Length > 0));

    // The text that will stand next, past a few optionals that are dropped.
    private string Following(IReadOnlyList<Part> parts, int start, string afterAll)
    {
        for (var at = start; at < Math.Min(parts.Count, start + Limits.Nesting); at++)
        {
            if (parts[at] is not OptionalPart optional)
            {
                return parts[at] is TextPart written ? written.Text : "";
            }

            if (IsKept(optional))
            {
                return Following(optional.Parts, 0, "");
            }
        }

        return afterAll;
    }

    private void Write(IReadOnlyList<Part> parts, string following)
    {
        for (var at = 0; at < parts.Count; at++)
        {
            var next = Following(parts, at + 1, following);
            switch (parts[at])
            {
                case TextPart written:
                    Append(written.Text);
                    break;
                case Placeholder placeholder:
                    var start = text.Length;
                    Write(placeholder, beforeRedirection: next is ['<' or '>', ..]);
                    spans.Add(new ValueSpan(placeholder.Name, start, text.Length));
                    break;
                case OptionalPart optional when IsKept(optional):
                    Write(optional.Parts, next);
                    break;
            }
        }
    }

    private void Write(Placeholder placeholder, bool beforeRedirection)
    {
        if (options.StandIn?.Invoke(placeholder) is { } standIn)
        {
            // A stand-in such as `<name>` is only shown, so the scanner gets a plain word in its place.
            AppendMasked(standIn);
            return;
        }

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

        foreach (var (index, value) in values.DefaultIfEmpty(new Value("")).Index())
        {
            if (index > 0)
            {
                Append(" ");
            }

            if (options.Raw || value.Spelled == Spelled.AsWritten)
            {
                Append(value.Text);
                continue;
            }

            if (options.Shell.Quoting is IWordQuoting)
            {
                WriteUnquoted(placeholder, value);
                continue;
            }

            lastQuoted = placeholder.Name;
            scanner.Attribute(placeholder.Name);
            foreach (var (number, line) in Spell(placeholder, value, beforeRedirection).Split('\n').Index())
            {
                if (number > 0)
                {
                    Append("\n");
                }

                scanner.MarkValue(line);
                Append(line);
            }

            scanner.Attribute(null);
        }
    }

    private void WriteUnquoted(Placeholder placeholder, Value value)
    {
        if (value.Spelled == Spelled.AsWord && scanner.Context.Enclosure == Enclosure.Bare)
        {
            Append(value.Text);
            return;
        }

        if (value.Text.Length > 0)
        {
            unquoted.Add(new UnquotedValue(placeholder.Name, text.Length, text.Length + value.Text.Length));
            AppendMasked(value.Text);
        }
    }

    // Whether the quotes that a codec adds reach the command line bare, where the first shell takes them off.
    private bool IsReadByFirstShell(Placeholder placeholder, int codec)
    {
        var later = placeholder.Codecs.Skip(codec + 1).Select(call => call.Name).ToList();
        if (scanner.Context.Enclosure != Enclosure.Bare || later.Exists(QuotesWord))
        {
            return false;
        }

        return options.Raw || later.Contains("raw") || later.TrueForAll(name => name is "join" or "first" or "last");
    }

    // A word is quoted again only inside the author's own quotes, which is how it reaches a second shell whole.
    private string Spell(Placeholder placeholder, Value value, bool beforeRedirection)
    {
        var place = scanner.Context;
        try
        {
            return value.Spelled == Spelled.AsWord && place.Enclosure == Enclosure.Bare
                ? options.Shell.Quoting.QuotedWord(value.Text, place)
                : options.Shell.Quoting.Value(value.Text, place, beforeRedirection);
        }
        catch (UnsafeValueException refused)
        {
            throw UnsafeValueException.For(placeholder.Name, refused.Message);
        }
    }

    private void Append(string written)
    {
        Limits.CheckFilledLength(text.Length + (long)written.Length);
        text.Append(written);
        masked.Append(written);
        Feed(written);
    }

    private void AppendMasked(string written)
    {
        Limits.CheckFilledLength(text.Length + (long)written.Length);
        text.Append(written);
        masked.Append('x', written.Length);
        Feed(new string('x', written.Length));
    }

    private void Feed(string written)
    {
        scanner.Feed(written);
        if (scanner.Objection is { } reason)
        {
            throw UnsafeValueException.For(lastQuoted, reason);
        }
    }
}
