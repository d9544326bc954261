using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>intelli-shell: `{{name}}`, `{{a|b}}`, secrets, `:function` suffixes, and also `&lt;name&gt;`.</summary>
internal static partial class IntelliShellSyntax
{
    public static Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var parts = TranslationBuilder.Split(command, Variable(), match => ToPlaceholder(match, builder, lookalikes));
        return builder.Build([
            .. parts.SelectMany(part => part is TextPart text ? AngleSyntax.Parts(text.Text, builder) : [part]),
        ]);
    }

    /// <summary>A completion's command, where `{{-n {{ns}}}}` is left out until `ns` has a value.</summary>
    public static string TranslateProvider(string provider)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(provider);
        return builder.Build(TranslationBuilder.Split(provider, ProviderBlock(), ToOptional)).Command;

        OptionalPart? ToOptional(Match block)
        {
            var inside = block.Groups[1].Value;
            var parts = TranslationBuilder.Split(inside, Variable(), match =>
                ToPlaceholder(match, builder, lookalikes)
            );
            var hasVariable = parts.Count > 1;
            return hasVariable ? new OptionalPart(parts) : null;
        }
    }

    private static Placeholder? ToPlaceholder(Match match, TranslationBuilder builder, Lookalikes lookalikes)
    {
        var inside = match.Groups["inside"].Value;
        if (lookalikes.IsForeignTemplate(inside) || inside is ['$', ..] or ['.', not '/', ..])
        {
            return null;
        }

        var codecs = new List<CodecCall>();
        var secret = match.Groups["secret"].Success;

        // Stars and functions nest in any order, as in `*token:upper*` and `*token*:upper`.
        while (true)
        {
            var colon = inside.LastIndexOf(':');
            if (inside is ['*', _, .., '*'])
            {
                secret = true;
                inside = inside[1..^1];
            }
            else if (colon > 0 && CodecFor(inside[(colon + 1)..]) is { } codec)
            {
                codecs.Insert(0, new CodecCall(codec));
                inside = inside[..colon];
            }
            else
            {
                break;
            }
        }

        var choices = inside.Split('|', StringSplitOptions.TrimEntries);
        var placeholder =
            choices.Length > 1 ? builder.Named(inside, choices, preferred: "choice") : builder.Named(inside);
        if (secret)
        {
            builder.Describe(placeholder.Name, param => param with { Secret = true });
        }

        return placeholder with
        {
            Codecs = codecs,
        };
    }

    private static string? CodecFor(string function) =>
        function switch
        {
            "kebab" or "snake" or "upper" or "lower" => function,
            "url" => "urlpart",
            _ => null,
        };

    [GeneratedRegex(@"(?<secret>\{\{\{)(?<inside>[^{}]+)\}\}\}|\{\{(?<inside>[^{}]+)\}\}")]
    private static partial Regex Variable();

    [GeneratedRegex(@"\{\{((?:[^{}]|\{\{[^{}]+\}\})+)\}\}")]
    private static partial Regex ProviderBlock();
}
