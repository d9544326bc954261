using Snip.Core.Filling;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;

namespace Snip.Import.Export;

/// <summary>Writes one command with pet's placeholders, which have only names, defaults and choices.</summary>
internal sealed class PetCommandWriter
{
    // A field's default is written once, at its first placeholder.
    private readonly Dictionary<string, Field> unwrittenFields;
    private readonly SortedSet<string> losses = [];

    private readonly Dictionary<string, string> petNames = [];

    private PetCommandWriter(IEnumerable<Field> fields)
    {
        unwrittenFields = fields.ToDictionary(field => field.Name);
        foreach (var field in unwrittenFields.Values)
        {
            petNames[field.Name] = PetName(field);
        }
    }

    /// <param name="onLoss">Told what the snippet uses that pet lacks.</param>
    public static string Write(Snippet snippet, Action<string> onLoss)
    {
        var template = Template.ParseOrText(snippet.Command);
        var writer = new PetCommandWriter(Field.Of(template, snippet.Params));
        var command = string.Concat(template.Parts.Select(writer.WritePart));
        if (PetSyntax.Translate(command).Names.Count > template.Names.Count())
        {
            writer.losses.Add("escape for <text>");
        }

        if (writer.losses.Count > 0)
        {
            onLoss($"'{snippet.Title}' will differ in pet, which has no {string.Join(" or ", writer.losses)}");
        }

        return command;
    }

    // pet shows a placeholder's name as its prompt, and takes nearly any text for one, so the label goes there.
    private string PetName(Field field)
    {
        if (field.Param.Label is not { Length: > 0 } label || label == field.Name)
        {
            return field.Name;
        }

        var isTaken = unwrittenFields.ContainsKey(label) || petNames.ContainsValue(label);
        if (isTaken || !PetSyntax.Translate($"<{label}>").Names.ContainsKey(label))
        {
            losses.Add("such labels");
            return field.Name;
        }

        return label;
    }

    private string WritePart(Part part)
    {
        switch (part)
        {
            case Placeholder placeholder:
                return WritePlaceholder(placeholder);
            case OptionalPart optional:
                losses.Add("optional parts");
                return string.Concat(optional.Parts.Select(WritePart));
            default:
                return ((TextPart)part).Text;
        }
    }

    private string WritePlaceholder(Placeholder placeholder)
    {
        if (placeholder.Repeatable)
        {
            losses.Add("repeatables");
        }

        if (placeholder.Codecs.Any(codec => codec.Name != "raw"))
        {
            losses.Add("codecs");
        }

        var defaults = unwrittenFields.Remove(placeholder.Name, out var field) ? WriteDefaults(field) : "";
        var name = petNames.GetValueOrDefault(placeholder.Name, placeholder.Name);
        return defaults.Length > 0 ? $"<{name}={defaults}>" : $"<{name}>";
    }

    private string WriteDefaults(Field field)
    {
        if (field.Param.Commands.Any())
        {
            losses.Add("suggestion commands");
        }

        if (field.Param.Secret == true)
        {
            losses.Add("secrets");
        }

        var values = field.Default is null ? field.Choices : field.Choices.Prepend(field.Default);
        var choices = values.Distinct().ToList();
        var written = choices.Count == 1 ? choices[0] : string.Concat(choices.Select(choice => $"|_{choice}_|"));
        if (written.AsSpan().ContainsAny('<', '>') || written.TrimEnd() != written)
        {
            losses.Add("such defaults");
            return "";
        }

        return written;
    }
}
