using Snip.Core.Snippets;
using Snip.Core.Templates;

namespace Snip.Core.Filling;

/// <summary>Puts each field after those that its commands need, and marks the ones that get to see a secret.</summary>
internal sealed class FieldOrder
{
    private readonly IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets;
    private readonly Dictionary<string, Field> inTemplate;
    private readonly HashSet<string> secretNames;
    private readonly HashSet<string> visited = [];
    private readonly List<Field> ordered = [];

    private FieldOrder(List<Field> fields, IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets)
    {
        this.paramSets = paramSets;
        inTemplate = fields.ToDictionary(field => field.Name);
        secretNames = [.. fields.Where(field => field.Secret).Select(field => field.Name)];
    }

    public static List<Field> Arrange(List<Field> fields, IReadOnlyList<IReadOnlyDictionary<string, Param>> paramSets)
    {
        var order = new FieldOrder(fields, paramSets);
        foreach (var field in fields)
        {
            order.Visit(field, depth: 0);
        }

        return order.ordered;
    }

    private void Visit(Field field, int depth)
    {
        if (depth > Limits.Nesting || !visited.Add(field.Name))
        {
            return;
        }

        var used = field.Param.Commands.SelectMany(command => Field.Of(Template.ParseOrText(command), paramSets));
        foreach (var needed in used.Where(other => !other.Optional))
        {
            // A field that only a command needs may stay empty.
            Visit(inTemplate.GetValueOrDefault(needed.Name) ?? needed with { Optional = true }, depth + 1);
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

    private bool UsesSecret(string? command) =>
        command is not null && Template.ParseOrText(command).Names.Any(secretNames.Contains);
}
