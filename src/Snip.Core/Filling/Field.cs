using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Filling;

/// <summary>All that is known of one placeholder name: from its occurrences, and from the params that apply.</summary>
public sealed record Field(string Name, Param Param)
{
    private static readonly string[] SecretParts =
    [
        "password",
        "passwd",
        "passphrase",
        "token",
        "secret",
        "apikey",
        "credential",
    ];
    private static readonly string[] SecretWords = ["pass", "pwd", "pw", "pin", "otp"];

    /// <summary>Words that make a name such as `token-file` something about a secret, not the secret itself.</summary>
    private static readonly string[] AboutWords =
    [
        "file",
        "path",
        "dir",
        "directory",
        "name",
        "url",
        "length",
        "count",
    ];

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

    public bool Secret => Param.Secret ?? SoundsSecret(Name);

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

                ordered.Add(field);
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

    private static bool SoundsSecret(string name)
    {
        var words = Casing.JoinWords(name, ' ').Split(' ');
        return !AboutWords.Contains(words[^1])
            && (words.Any(SecretWords.Contains) || SecretParts.Any(string.Concat(words).Contains));
    }
}
