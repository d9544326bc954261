using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <param name="Label">Warp calls it the description.</param>
public sealed record WarpArgument(string Name, string? Label = null, string? Default = null)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>A command that prints the choices. It has no placeholders.</summary>
    public string ChoicesFrom { get; init; } = "";
}

/// <summary>Warp: `{{name}}` is a placeholder only where the workflow has an argument of that name.</summary>
public static partial class WarpSyntax
{
    public static Translation Translate(string command, IReadOnlyList<WarpArgument> arguments)
    {
        var builder = new TranslationBuilder();
        var seen = new HashSet<string>();
        var byName = arguments.ToLookup(argument => argument.Name);
        return builder.Build(TranslationBuilder.Split(command, Braced(), ToPart));

        Part? ToPart(Match match)
        {
            if (match.Groups["escaped"] is { Success: true } escaped)
            {
                return new TextPart(escaped.Value);
            }

            return byName[match.Groups["name"].Value].FirstOrDefault() is { } argument ? ToPlaceholder(argument) : null;
        }

        Placeholder ToPlaceholder(WarpArgument argument)
        {
            // In snip the first choice is the default.
            string[] choices =
            [
                .. argument.Choices.Prepend(argument.Default ?? "").Where(text => text != "").Distinct(),
            ];
            var isFirst = seen.Add(argument.Name);
            var placeholder = builder.Named(argument.Name, isFirst && choices.Length > 0 ? choices : null);
            if (argument.Choices.Count == 0 && !string.IsNullOrWhiteSpace(argument.ChoicesFrom))
            {
                var from = TemplateWriter.Literal(argument.ChoicesFrom.Trim());
                builder.Describe(placeholder.Name, param => param with { From = from });
            }

            if (!string.IsNullOrWhiteSpace(argument.Label))
            {
                builder.Describe(placeholder.Name, param => param with { Label = argument.Label.Trim() });
            }

            return placeholder;
        }
    }

    // Three braces are Warp's way to write two: `{{{.Id}}}` stands for `{{.Id}}`.
    [GeneratedRegex(@"\{(?<escaped>\{\{[^{}]+\}\})\}|\{\{(?<name>[^{}]+)\}\}")]
    private static partial Regex Braced();
}
