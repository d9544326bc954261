using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>pet: any text between the brackets, split at the first `=`.</summary>
public static partial class PetSyntax
{
    public static Translation Translate(string command)
    {
        var lookalikes = new Lookalikes(command);
        var namesByOffset = new Dictionary<int, string>();
        var defaults = new Dictionary<string, List<string>>();
        foreach (Match match in Bracketed().Matches(command))
        {
            var inside = match.Groups[1].Value;
            if (lookalikes.IsPlainText(match.Index, inside))
            {
                continue;
            }

            var sides = inside.Split('=', 2);
            namesByOffset[match.Index] = sides[0];
            if (sides is [var name, { Length: > 0 } written])
            {
                defaults[name] = Choices(written);
            }
        }

        var builder = new TranslationBuilder();
        return builder.Build(TranslationBuilder.Split(command, Bracketed(), ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            if (!namesByOffset.TryGetValue(match.Index, out var name))
            {
                return null;
            }

            // In pet a name's last default wins and in snip its first, so the last one moves to the first placeholder.
            defaults.Remove(name, out var choices);
            return builder.Named(name, choices);
        }
    }

    // `|_a_||_b_|` is two choices, and any other text is one default.
    private static List<string> Choices(string written)
    {
        var marked = Choice().Matches(written);
        return marked.Count > 0 ? [.. marked.Select(choice => choice.Groups[1].Value)] : [written];
    }

    [GeneratedRegex(@"<([^<>]*[^\s<>])>")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\|_((?:(?!\|_).)*?)_\|")]
    private static partial Regex Choice();
}
