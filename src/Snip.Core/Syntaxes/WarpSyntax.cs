using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <param name="Label">Warp calls it the description.</param>
public sealed record WarpArgument(string Name, string? Label = null, string? Default = null);

/// <summary>Warp: `{{name}}` is a placeholder only where the workflow has an argument of that name.</summary>
public static partial class WarpSyntax
{
    public static Translation Translate(string command, IReadOnlyList<WarpArgument> arguments)
    {
        var builder = new TranslationBuilder();
        var seen = new HashSet<string>();
        return builder.Build(TranslationBuilder.Split(command, Braced(), ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            var argument = arguments.FirstOrDefault(argument => argument.Name == match.Groups[1].Value);
            if (argument is null)
            {
                return null;
            }

            var isFirst = seen.Add(argument.Name);
            var hasDefault = isFirst && !string.IsNullOrEmpty(argument.Default);
            var placeholder = builder.Named(argument.Name, hasDefault ? [argument.Default!] : null);
            if (!string.IsNullOrWhiteSpace(argument.Label))
            {
                builder.Describe(placeholder.Name, param => param with { Label = argument.Label.Trim() });
            }

            return placeholder;
        }
    }

    [GeneratedRegex(@"\{\{([^{}]+)\}\}")]
    private static partial Regex Braced();
}
