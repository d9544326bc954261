using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>The two tools that write `${name}`: kinctx, and kulack's fork of pet.</summary>
internal static partial class DollarSyntax
{
    public static Translation TranslateKinctx(string command) => Translate(command, Kinctx());

    public static Translation TranslateKulack(string command) => Translate(command, Kulack());

    private static Translation Translate(string command, Regex pattern)
    {
        var builder = new TranslationBuilder();
        return builder.Build(
            TranslationBuilder.Split(command, pattern, match =>
                match.Groups["name"].Success
                    ? builder.Named(
                        match.Groups["name"].Value,
                        match.Groups["default"].Success ? [match.Groups["default"].Value] : null
                    )
                    : new TextPart("${")
            )
        );
    }

    [GeneratedRegex(@"\$\{(?<name>[A-Za-z_]\w*)(:=(?<default>(?>[^{}]+|\{[^{}]*\})*))?\}")]
    private static partial Regex Kinctx();

    [GeneratedRegex(@"\$\$\{|\$\{(?<name>[\p{L}_][\w. ]*(-[\w. ]+)*)(=(?<default>[^{}]*))?\}")]
    private static partial Regex Kulack();
}
