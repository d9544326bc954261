using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>pet: any text between the brackets, split at the first `=`.</summary>
internal static partial class PetSyntax
{
    public static Translation Translate(string command)
    {
        var (builder, lookalikes) = (new TranslationBuilder(), new Lookalikes(command));
        var found = Bracketed()
            .Matches(command)
            .Where(match => !lookalikes.IsPlainText(match.Index, match.Groups[1].Value))
            .ToDictionary(match => match.Index, match => match.Groups[1].Value.Split('=', 2));

        // In pet the last default wins, in snip the first.
        var defaults = found
            .Values.Where(split => split is [_, { Length: > 0 }])
            .GroupBy(split => split[0])
            .ToDictionary(uses => uses.Key, uses => Choices(uses.Last()[1]));
        Part? Meaning(Match match) =>
            found.TryGetValue(match.Index, out var split)
                ? builder.Named(split[0], defaults.Remove(split[0], out var choices) ? choices : null)
                : null;
        return builder.Build(TranslationBuilder.Split(command, Bracketed(), Meaning));
    }

    private static List<string> Choices(string written) =>
        Choice().Matches(written) is { Count: > 0 } marked
            ? [.. marked.Select(choice => choice.Groups[1].Value)]
            : [written];

    [GeneratedRegex(@"<([^<>]*[^\s<>])>")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\|_((?:(?!\|_).)*?)_\|")]
    private static partial Regex Choice();
}
