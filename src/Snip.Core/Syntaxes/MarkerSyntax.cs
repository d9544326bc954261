using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>marker: any text between `{{` and `}}`.</summary>
internal static partial class MarkerSyntax
{
    public static Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        return builder.Build(TranslationBuilder.Split(command, Braced(), ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            var inside = match.Groups[1].Value;
            if (string.IsNullOrWhiteSpace(inside))
            {
                return builder.Named($"{match.Index}", preferred: "value");
            }

            var isForeign = lookalikes.IsForeignTemplate(inside) && !PlainWords().IsMatch(inside);
            return isForeign ? null : builder.Named(inside);
        }
    }

    [GeneratedRegex(@"\{\{((?:[^{}]|\{[^{}]*\})*)\}\}")]
    private static partial Regex Braced();

    // `{{ name }}` may be Jinja's, but `{{ user name }}` cannot be.
    [GeneratedRegex(@"\A *\w+( \w+)+ *\z")]
    private static partial Regex PlainWords();
}
