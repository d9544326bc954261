using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>Placeholders in notes: `&lt;pod name&gt;`, `&lt;on|off&gt;`, `&lt;port=80&gt;`.</summary>
internal static partial class NotesSyntax
{
    public static Translation TranslateCheat(string command) => Translate(command, barGivesDefault: false);

    /// <summary>With arsenal's `&lt;port|80&gt;`.</summary>
    public static Translation TranslateMarkdown(string command) => Translate(command, barGivesDefault: true);

    private static Translation Translate(string command, bool barGivesDefault)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var withDefault = new HashSet<string>();
        return builder.Build(TranslationBuilder.Split(command, Bracketed(), ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            var inside = match.Groups[1].Value;
            var sides = inside.Split('|');
            if (barGivesDefault && sides is [var before, var after] && !inside.Contains(' ') && !before.Contains('='))
            {
                inside = $"{before}={after}";
            }

            if (!SpacedChoices().IsMatch(command, match.Index) && lookalikes.IsPlainText(match.Index, inside))
            {
                return null;
            }

            if (inside.Split('=', 2) is [var name, var value])
            {
                // A name has one default, however often it appears.
                var isFirst = value.Length > 0 && withDefault.Add(name);
                return builder.Named(name, isFirst ? value.Split('|') : null);
            }

            if (sides.Length > 1)
            {
                return builder.Named(inside, [.. sides.Select(side => side.Trim())], preferred: "choice");
            }

            return builder.Named(inside);
        }
    }

    // `<start | stop>` is no pipeline, since no file follows the `>` directly.
    [GeneratedRegex(@"\G<[\w-]+( \| [\w-]+)+>(\s|\z)")]
    private static partial Regex SpacedChoices();

    [GeneratedRegex(@"<([^\s<>]([^<>\n]{0,200}[^\s<>])?)>")]
    private static partial Regex Bracketed();
}
