using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>Plain `&lt;name&gt;`, with no defaults and no escapes, as in navi and cmd.</summary>
internal static partial class AngleSyntax
{
    public static Translation Translate(string command, Func<string, bool>? isRepeatable = null)
    {
        var builder = new TranslationBuilder();
        return builder.Build(Parts(command, builder, isRepeatable));
    }

    public static List<Part> Parts(string text, TranslationBuilder builder, Func<string, bool>? isRepeatable = null)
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

            return builder.Named(name) with
            {
                Repeatable = isRepeatable?.Invoke(name) == true,
            };
        }
    }

    [GeneratedRegex(@"<(\w[\w-]*)>")]
    private static partial Regex Bracketed();
}
