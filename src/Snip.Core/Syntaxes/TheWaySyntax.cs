using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>the-way: any text between the brackets, with one default after `=`.</summary>
internal static partial class TheWaySyntax
{
    public static Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var seen = new HashSet<string>();
        return builder.Build(TranslationBuilder.Split(command, Bracketed(), ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            var inside = match.Groups[1].Value;
            if (lookalikes.IsPlainText(match.Index, inside))
            {
                return null;
            }

            // the-way asks for a name where it first meets it, so a later default never counts.
            var sides = inside.Split('=', 2);
            var isFirst = seen.Add(sides[0]);
            return builder.Named(sides[0], isFirst && sides is [_, { Length: > 0 } written] ? [written] : null);
        }
    }

    [GeneratedRegex(@"<([^<>]*[^\s<>])>")]
    private static partial Regex Bracketed();
}
