using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Filling;

/// <summary>All that is known of one placeholder name: from its occurrences, and from the params that apply.</summary>
public sealed record Field(string Name, Param Param)
{
    private readonly bool soundsSecret = SecretNames.Includes(Name);
    private HashSet<string>? choiceSet;

    public string? Default { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Some occurrence takes all values at once.</summary>
    public bool Repeatable { get; init; }

    /// <summary>Some occurrence takes one value, so several make several commands.</summary>
    public bool Multiplies { get; init; }

    /// <summary>It appears only inside optionals.</summary>
    public bool Optional { get; init; }

    public string Label => Param.Label ?? Name;

    /// <summary>A default computed from a secret can be that secret in another form, so it is one too.</summary>
    public bool Secret => Param.Secret ?? (DefaultUsesSecret || soundsSecret);

    /// <summary>Its `from` or `default-from` command is given a secret, which it may print.</summary>
    public bool SeesSecret { get; private init; }

    private bool DefaultUsesSecret { get; init; }

    /// <param name="paramSets">The snippet's params, its file's and the config's, most specific first.</param>
    public static List<Field> Of(Template template, params IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets)
    {
        var required = template.Parts.OfType<Placeholder>().Select(placeholder => placeholder.Name).ToHashSet();
        return
        [
            .. template
                .Placeholders.GroupBy(placeholder => placeholder.Name)
                .Select(uses =>
                {
                    var param = paramSets.Aggregate(new Param(), (specific, set) =>
                        specific.Over(set.GetValueOrDefault(uses.Key))
                    );
                    var written = uses.FirstOrDefault(use => use.Choices.Count > 0)?.Choices ?? [];
                    return new Field(uses.Key, written.Count > 0 ? param with { DefaultFrom = null } : param)
                    {
                        Default = written is [var first, ..]
                            ? first
                            : param.Default
                                ?? (param is { DefaultFrom: null, Choices: [var choice, ..] } ? choice : null),
                        Choices = [.. (written.Count > 1 ? written : []).Concat(param.Choices).Distinct()],
                        Repeatable = uses.Any(use => use.Repeatable),
                        Multiplies = uses.Any(use => !use.Repeatable),
                        Optional = !required.Contains(uses.Key),
                    };
                }),
        ];
    }

    public static List<Field> InAskingOrder(
        IReadOnlyList<Field> fields,
        IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets
    )
    {
        var (ordered, seen, known) = (
            new List<Field>(),
            new HashSet<string>(),
            fields.ToDictionary(field => field.Name)
        );
        var secretNames = fields.Where(field => field.Secret).Select(field => field.Name).ToHashSet();
        bool UsesSecret(string? command) =>
            command is not null && Template.ParseOrText(command).Names.Any(secretNames.Contains);

        void Visit(Field field, int depth)
        {
            if (depth <= Limits.Nesting && seen.Add(field.Name))
            {
                foreach (
                    var needed in field
                        .Param.Commands.SelectMany(command => Of(Template.ParseOrText(command), paramSets))
                        .Where(needed => !needed.Optional)
                )
                {
                    Visit(known.GetValueOrDefault(needed.Name) ?? needed with { Optional = true }, depth + 1);
                }

                var marked = field with
                {
                    DefaultUsesSecret = UsesSecret(field.Param.DefaultFrom),
                    SeesSecret = field.Param.Commands.Any(UsesSecret),
                };
                if (marked.Secret)
                {
                    secretNames.Add(field.Name);
                }

                ordered.Add(marked);
            }
        }

        fields.ToList().ForEach(field => Visit(field, 0));
        return ordered;
    }

    /// <summary>The default and the choices are the author's words and go in as written, however they were picked.</summary>
    public Value ValueOf(string text, bool raw) =>
        new(
            text,
            raw || text == Default || (choiceSet ??= [.. Choices]).Contains(text) ? Spelled.AsWritten : Spelled.AsText
        );

    /// <summary>Whether this text of the field must be neither shown nor stored.</summary>
    public bool Hides(string text, Secrets secrets) =>
        text.Length > 0 && (Secret || (SeesSecret && secrets.AreIn(text)));
}
