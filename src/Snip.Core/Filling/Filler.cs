using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Filling;

/// <summary>One template, ready to be filled.</summary>
public sealed class Filler
{
    public const string Mask = "••••••";

    private readonly Dictionary<string, Field> byName;

    /// <param name="paramSets">The snippet's params, its file's and the config's, most specific first.</param>
    public Filler(
        string command,
        RenderOptions options,
        params IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets
    )
    {
        Template = Template.Parse(command);
        Options = options;
        options.Codecs.Check(Template);
        var written = Field.Of(Template, paramSets);
        AskingOrder = FieldOrder.Arrange(written, paramSets);
        var asked = AskingOrder.ToDictionary(field => field.Name);
        Fields = written.ConvertAll(field => asked[field.Name]);
        byName = Fields.ToDictionary(field => field.Name);
    }

    public Template Template { get; }

    public RenderOptions Options { get; }

    public IReadOnlyList<Field> Fields { get; }

    /// <summary>
    /// The form's fields: these, each after those that its `from` command needs, which may not be in
    /// the template at all.
    /// </summary>
    public IReadOnlyList<Field> AskingOrder { get; }

    public SecretValues SecretsIn(Assignments given)
    {
        var names = AskingOrder.Where(field => field.Secret).Select(field => field.Name).ToHashSet();
        return new SecretValues(names, [.. names.SelectMany(name => given[name]).Where(text => text.Length > 0)]);
    }

    /// <summary>The template's placeholders whose values are masked.</summary>
    public HashSet<string> MaskedNames(Assignments given)
    {
        var secrets = SecretsIn(given);
        return
        [
            .. Fields
                .Where(field => given[field.Name].Any(text => field.Hides(text, secrets)))
                .Select(field => field.Name),
        ];
    }

    public List<Field> Missing(Assignments given) =>
        [.. Fields.Where(field => !field.Optional && !given.Has(field.Name))];

    /// <summary>
    /// One command for each combination of values, the last assigned name varying fastest. They are made as
    /// they are asked for.
    /// </summary>
    public IEnumerable<string> Fill(Assignments given) => Combinations(given, Options).Select(command => command.Text);

    /// <summary>The same commands, for showing: the values of these names are masked.</summary>
    public IEnumerable<string> FillMasked(Assignments given, IReadOnlySet<string> masked) =>
        Combinations(given, Options with { StandIn = placeholder => MaskFor(placeholder, masked) })
            .Select(command => command.Text);

    /// <summary>
    /// The first command as it will be, with missing values by their names. It runs nothing, so the user's own
    /// codecs are only named.
    /// </summary>
    public FilledCommand Preview(Assignments given)
    {
        var masked = MaskedNames(given);
        string? StandIn(Placeholder placeholder)
        {
            if (!given.Has(placeholder.Name))
            {
                return $"<{placeholder.Name}>";
            }

            if (masked.Contains(placeholder.Name))
            {
                return Mask;
            }

            var own = placeholder.Codecs.FirstOrDefault(call => Options.Codecs.Find(call.Name)!.RunsCommand);
            return own is null ? null : $"<{string.Join(' ', given[placeholder.Name])}|{own.Name}>";
        }

        return Combinations(given, Options with { StandIn = StandIn }).First();
    }

    /// <summary>The first command, written with other options.</summary>
    public string FillFirst(Assignments given, RenderOptions options) => Combinations(given, options).First().Text;

    private static string? MaskFor(Placeholder placeholder, IReadOnlySet<string> masked) =>
        masked.Contains(placeholder.Name) ? Mask : null;

    private static long CountCombinations(IEnumerable<int> valueCounts)
    {
        var count = 1L;
        foreach (var valueCount in valueCounts)
        {
            count *= valueCount;
            if (count > Limits.Combinations)
            {
                throw new UsageException(
                    $"these values make more combinations than the limit of {Limits.Combinations:N0}; "
                        + "give fewer at a time"
                );
            }
        }

        return count;
    }

    private IEnumerable<FilledCommand> Combinations(Assignments given, RenderOptions options)
    {
        var values = Fields.ToDictionary(
            field => field.Name,
            field => given[field.Name].Select(text => field.ValueOf(text, given.Raw.Contains(field.Name))).ToList()
        );
        var varying = given
            .Names.Where(name => byName.GetValueOrDefault(name)?.Multiplies == true && values[name].Count > 1)
            .ToList();
        var count = CountCombinations(varying.Select(name => values[name].Count));
        var secrets = SecretsIn(given);
        var chosen = new Dictionary<string, IReadOnlyList<Value>>();
        IReadOnlyList<Value> ValuesOf(Placeholder placeholder)
        {
            if (!placeholder.Repeatable && chosen.TryGetValue(placeholder.Name, out var one))
            {
                return one;
            }

            return values[placeholder.Name];
        }

        for (var number = 0; number < count; number++)
        {
            // Each name is one digit of the combination's number, with as many steps as it has values.
            var rest = number;
            for (var position = varying.Count - 1; position >= 0; position--)
            {
                var all = values[varying[position]];
                chosen[varying[position]] = [all[rest % all.Count]];
                rest /= all.Count;
            }

            yield return secrets.Render(Template, ValuesOf, options);
        }
    }
}
