using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>The two tools that write `${name}`: kinctx, and kulack's fork of pet.</summary>
internal static partial class DollarSyntax
{
    public static Translation TranslateKinctx(string command) => Translate(command, Kinctx());

    public static Translation TranslateKulack(string command) => Translate(command, Kulack());

    private static Translation Translate(string command, Regex pattern)
    {
        var builder = new TranslationBuilder();
        return builder.Build(TranslationBuilder.Split(command, pattern, match => ToPart(match, builder)));
    }

    private static Part ToPart(Match match, TranslationBuilder builder)
    {
        var name = match.Groups["name"];
        if (!name.Success)
        {
            // `$${` is the fork's way to write a literal `${`.
            return new TextPart("${");
        }

        var defaultValue = match.Groups["default"];
        return builder.Named(name.Value, defaultValue.Success ? [defaultValue.Value] : null);
    }

    [GeneratedRegex(@"\$\{(?<name>[A-Za-z_]\w*)(:=(?<default>(?>[^{}]+|\{[^{}]*\})*))?\}")]
    private static partial Regex Kinctx();

    // Such as `${host}` or `${port=8080}`.
    [GeneratedRegex(@"\$\$\{|\$\{(?<name>[\p{L}_][\w. ]*(-[\w. ]+)*)(=(?<default>[^{}]*))?\}")]
    private static partial Regex Kulack();
}
