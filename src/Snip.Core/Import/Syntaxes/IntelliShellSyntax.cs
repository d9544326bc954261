using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>intelli-shell: `{{name}}`, `{{a|b}}`, secrets and `:function` suffixes. Its reader takes `&lt;name&gt;` too.</summary>
internal static partial class IntelliShellSyntax
{
    public static Translation Translate(string command)
    {
        var (builder, lookalikes) = (new TranslationBuilder(), new Lookalikes(command));
        var parts = TranslationBuilder.Split(command, Variable(), match => ToPlaceholder(match, builder, lookalikes));
        return builder.Build([
            .. parts.SelectMany(part => part is TextPart text ? AngleSyntax.Parts(text.Text, builder) : [part]),
        ]);
    }

    /// <summary>A completion's command, where `{{-n {{ns}}}}` is text that waits for its variable.</summary>
    public static string TranslateProvider(string provider)
    {
        var (builder, lookalikes) = (new TranslationBuilder(), new Lookalikes(provider));
        OptionalPart? Block(Match block) =>
            TranslationBuilder.Split(block.Groups[1].Value, Variable(), match =>
                ToPlaceholder(match, builder, lookalikes)
            )
                is { Count: > 1 } parts
                ? new OptionalPart(parts)
                : null;
        return builder.Build(TranslationBuilder.Split(provider, ProviderBlock(), Block)).Command;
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
        for (var stripped = true; stripped; )
        {
            var colon = inside.LastIndexOf(':');
            (stripped, secret) = (true, secret || inside is ['*', _, .., '*']);
            if (inside is ['*', _, .., '*'])
            {
                inside = inside[1..^1];
            }
            else if (stripped = colon > 0 && inside[(colon + 1)..] is "kebab" or "snake" or "upper" or "lower" or "url")
            {
                codecs.Insert(
                    0,
                    new CodecCall(inside.EndsWith(":url", StringComparison.Ordinal) ? "urlpart" : inside[(colon + 1)..])
                );
                inside = inside[..colon];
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

    [GeneratedRegex(@"(?<secret>\{\{\{)(?<inside>[^{}]+)\}\}\}|\{\{(?<inside>[^{}]+)\}\}")]
    private static partial Regex Variable();

    [GeneratedRegex(@"\{\{((?:[^{}]|\{\{[^{}]+\}\})+)\}\}")]
    private static partial Regex ProviderBlock();
}
