using Snip.Core.Secrets;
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
    public bool SeesSecret { get; internal init; }

    internal bool DefaultUsesSecret { get; init; }

    /// <param name="paramSets">The snippet's params, its file's and the config's, most specific first.</param>
    public static List<Field> Of(Template template, params IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets)
    {
        var required = template.Parts.OfType<Placeholder>().Select(placeholder => placeholder.Name).ToHashSet();
        var fields = new List<Field>();
        foreach (var uses in template.Placeholders.GroupBy(placeholder => placeholder.Name))
        {
            var param = paramSets.Aggregate(new Param(), (specific, set) =>
                specific.Over(set.GetValueOrDefault(uses.Key))
            );

            // `<x=a>` has a default, and `<x=a|b>` choices too. Either wins over the params' default.
            var written = uses.FirstOrDefault(use => use.Choices.Count > 0)?.Choices ?? [];
            var writtenChoices = written.Count > 1 ? written : [];
            var field = new Field(uses.Key, written.Count > 0 ? param with { DefaultFrom = null } : param)
            {
                Default = written.Count > 0 ? written[0] : DefaultOf(param),
                Choices = [.. writtenChoices.Concat(param.Choices).Distinct()],
                Repeatable = uses.Any(use => use.Repeatable),
                Multiplies = uses.Any(use => !use.Repeatable),
                Optional = !required.Contains(uses.Key),
            };
            fields.Add(field);
        }

        return fields;
    }

    /// <summary>
    /// The default and the choices are the author's words and go in as written, however they were picked.
    /// </summary>
    public Value ValueOf(string text, bool raw)
    {
        choiceSet ??= [.. Choices];
        var isAsWritten = raw || text == Default || choiceSet.Contains(text);
        return new Value(text, isAsWritten ? Spelled.AsWritten : Spelled.AsText);
    }

    /// <summary>Whether this text of the field must be neither shown nor stored.</summary>
    public bool Hides(string text, SecretValues secrets) =>
        text.Length > 0 && (Secret || (SeesSecret && secrets.AreIn(text)));

    private static string? DefaultOf(Param param)
    {
        if (param.Default is not null)
        {
            return param.Default;
        }

        return param.DefaultFrom is null && param.Choices.Count > 0 ? param.Choices[0] : null;
    }
}
