namespace Snip.Core.Templates;

public abstract record Part
{
    /// <summary>The offset of its `&lt;` in the template. Text has no place: its range is empty.</summary>
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>The text of these parts, optional ones too, with something in each placeholder's stead.</summary>
    public static string Join(IEnumerable<Part> parts, Func<Placeholder, string> standIn) =>
        string.Concat(
            parts.Select(part =>
                part switch
                {
                    Placeholder placeholder => standIn(placeholder),
                    OptionalPart optional => Join(optional.Parts, standIn),
                    _ => ((TextPart)part).Text,
                }
            )
        );
}

public sealed record TextPart(string Text) : Part;

public sealed record CodecCall(string Name, string? Argument = null);

public sealed record Placeholder(string Name) : Part
{
    public bool Repeatable { get; init; }

    public IReadOnlyList<CodecCall> Codecs { get; init; } = [];

    /// <summary>What follows `=`; the first is the default.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}

/// <summary>Text that is dropped when a placeholder directly in it is unset or empty.</summary>
public sealed record OptionalPart(IReadOnlyList<Part> Parts) : Part;

public sealed record Template(string Source, IReadOnlyList<Part> Parts)
{
    /// <summary>Every occurrence, in order.</summary>
    public IEnumerable<Placeholder> Placeholders => Within(Parts);

    public IEnumerable<string> Names => Placeholders.Select(placeholder => placeholder.Name).Distinct();

    /// <summary>The source with a plain word of the same length for each placeholder, whose `|` is no pipe.</summary>
    public string MaskPlaceholders()
    {
        var text = Source.ToCharArray();
        foreach (var part in Parts)
        {
            text.AsSpan(part.Start..part.End).Fill('_');
        }

        return new string(text);
    }

    public static Template Parse(string source) => TemplateParser.Parse(source);

    /// <summary>For showing a command: a template that is past a limit counts as plain text.</summary>
    public static Template ParseOrText(string source)
    {
        try
        {
            return Parse(source);
        }
        catch (TemplateException)
        {
            return new Template(source, [new TextPart(source)]);
        }
    }

    private static IEnumerable<Placeholder> Within(IReadOnlyList<Part> parts) =>
        parts.SelectMany(part =>
            part switch
            {
                Placeholder placeholder => [placeholder],
                OptionalPart optional => Within(optional.Parts),
                _ => [],
            }
        );
}
