using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>Plain `&lt;name&gt;`, with no defaults and no escapes, as in navi and cmd.</summary>
public static partial class AngleSyntax
{
    /// <param name="shape">Adjusts a placeholder, given the other tool's name for it.</param>
    public static Translation Translate(string command, Func<string, Placeholder, Placeholder>? shape = null)
    {
        var builder = new TranslationBuilder();
        return builder.Build(Parts(command, builder, shape));
    }

    public static List<Part> Parts(
        string text,
        TranslationBuilder builder,
        Func<string, Placeholder, Placeholder>? shape = null
    )
    {
        var lookalikes = new Lookalikes(text);
        return TranslationBuilder.Split(text, Bracketed(), ToPlaceholder);

        Placeholder? ToPlaceholder(Match match)
        {
            var name = match.Groups[1].Value;
            if (lookalikes.IsPlainText(match.Index, name))
            {
                return null;
            }

            var placeholder = builder.Named(name);
            return shape?.Invoke(name, placeholder) ?? placeholder;
        }
    }

    [GeneratedRegex(@"<(\w[\w-]*)>")]
    private static partial Regex Bracketed();
}
