using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>intelli-shell: `{{name}}`, `{{a|b}}`, secrets, `:function` suffixes, and also `&lt;name&gt;`.</summary>
public static partial class IntelliShellSyntax
{
    public static Translation Translate(string command) => Translate(command, _ => false);

    /// <param name="hasCompletion">Whether a word in `{{a|b}}` names a completion, and so is not a value.</param>
    public static Translation Translate(string command, Func<string, bool> hasCompletion)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var parts = TranslationBuilder.Split(command, Variable(), match =>
            ToPlaceholder(match, builder, lookalikes, hasCompletion)
        );
        return builder.Build([
            .. parts.SelectMany(part => part is TextPart text ? BracketedParts(text.Text, builder) : [part]),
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
                ToPlaceholder(match, builder, lookalikes, _ => false)
            );
            var hasVariable = parts.Count > 1;
            return hasVariable ? new OptionalPart(parts) : null;
        }
    }

    // `<name>` is another spelling of `{{name}}`.
    private static List<Part> BracketedParts(string text, TranslationBuilder builder)
    {
        var lookalikes = new Lookalikes(text);
        return TranslationBuilder.Split(text, Bracketed(), match =>
            lookalikes.IsPlainText(match.Index, match.Groups["inside"].Value)
                ? null
                : ToPlaceholder(match, builder, lookalikes, _ => false)
        );
    }

    private static Placeholder? ToPlaceholder(
        Match match,
        TranslationBuilder builder,
        Lookalikes lookalikes,
        Func<string, bool> hasCompletion
    )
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
                codecs.Insert(0, codec);
                inside = inside[..colon];
            }
            else
            {
                break;
            }
        }

        var placeholder = Named(inside, builder, hasCompletion);
        if (secret)
        {
            builder.Describe(placeholder.Name, param => param with { Secret = true });
        }

        return placeholder with
        {
            Codecs = codecs,
        };
    }

    private static Placeholder Named(string inside, TranslationBuilder builder, Func<string, bool> hasCompletion)
    {
        var options = inside.Split('|', StringSplitOptions.TrimEntries);
        if (options.Length == 1)
        {
            return builder.Named(inside);
        }

        return options.FirstOrDefault(hasCompletion) is { } variable
            ? builder.Named(inside, preferred: variable)
            : builder.Named(inside, options, preferred: "choice");
    }

    // Its `kebab` and `snake` keep the case, which snip's codecs of those names do not.
    private static CodecCall? CodecFor(string function) =>
        function switch
        {
            "kebab" => new CodecCall("joinwords", "-"),
            "snake" => new CodecCall("joinwords", "_"),
            "upper" or "lower" => new CodecCall(function),
            "url" => new CodecCall("urlpart"),
            _ => null,
        };

    [GeneratedRegex(@"(?<secret>\{\{\{)(?<inside>[^{}]+)\}\}\}|\{\{(?<inside>[^{}]+)\}\}")]
    private static partial Regex Variable();

    [GeneratedRegex(@"<(?<inside>\*?\w[\w.-]*\*?)>")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\{\{((?:[^{}]|\{\{[^{}]+\}\})+)\}\}")]
    private static partial Regex ProviderBlock();
}
