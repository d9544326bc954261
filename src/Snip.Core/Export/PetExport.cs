using Snip.Core.Filling;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Text;

namespace Snip.Core.Export;

/// <summary>pet's TOML. pet has names, defaults and choices, and nothing else of snip's grammar.</summary>
internal static class PetExport
{
    public static IEnumerable<string> Write(IEnumerable<ExportedSnippet> snippets, Action<string> onLoss) =>
        snippets
            .Select(exported => exported.Snippet)
            .Select(snippet =>
                $"""
                    [[snippets]]
                      description = {Quoted(snippet.Description)}
                      command = {Quoted(Command(snippet, onLoss))}
                      tag = [{string.Join(", ", snippet.Tags.Select(Quoted))}]
                      output = {Quoted(snippet.Output)}


                    """
            );

    private static string Command(Snippet snippet, Action<string> onLoss)
    {
        var template = Template.ParseOrText(snippet.Command);
        var fields = Field.Of(template, snippet.Params).ToDictionary(field => field.Name);
        var losses = new SortedSet<string>();
        void LoseIf(bool lost, string what) => losses.UnionWith(lost ? [what] : []);

        string Spell(Part part)
        {
            if (part is not Placeholder placeholder)
            {
                LoseIf(part is OptionalPart, "optional parts");
                return part is OptionalPart optional
                    ? string.Concat(optional.Parts.Select(Spell))
                    : ((TextPart)part).Text;
            }

            var field = fields.Remove(placeholder.Name, out var first) ? first : null;
            var choices = (field?.Default is { } usual ? field.Choices.Prepend(usual) : field?.Choices ?? [])
                .Distinct()
                .ToList();
            var written = choices is [var only] ? only : string.Concat(choices.Select(choice => $"|_{choice}_|"));
            var fits = !written.AsSpan().ContainsAny('<', '>') && written.TrimEnd() == written;
            LoseIf(!fits, "such defaults");
            LoseIf(placeholder.Repeatable, "repeatables");
            LoseIf(placeholder.Codecs.Any(codec => codec.Name != "raw"), "codecs");
            LoseIf(field?.Param.Commands.Any() == true, "suggestion commands");
            return fits && written.Length > 0 ? $"<{placeholder.Name}={written}>" : $"<{placeholder.Name}>";
        }

        var command = string.Concat(template.Parts.Select(Spell));
        LoseIf(PetSyntax.Translate(command).Names.Count > template.Names.Count(), "escape for <text>");
        if (losses.Count > 0)
        {
            onLoss($"'{snippet.Title}' will differ in pet, which has no {string.Join(" or ", losses)}");
        }

        return command;
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            '\n' => @"\n",
            '\t' => @"\t",
            _ when ControlSymbols.IsControl(character) => $"\\u{(int)character:X4}",
            _ => $"{character}",
        };
}
