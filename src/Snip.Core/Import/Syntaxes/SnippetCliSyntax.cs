using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>snippet-cli: `[optional]`, quoted defaults, names in any case, `#` lines and Python's escapes.</summary>
internal static partial class SnippetCliSyntax
{
    public static Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(
            command = string.Join('\n', command.Split('\n').Where(line => !line.StartsWith('#')))
        );
        var (parts, open) = (new List<Part>(), new Stack<(int Part, int Offset)>());
        foreach (var token in Token().Matches(command).Cast<Match>())
        {
            if (
                token.Value == "]"
                && open.TryPop(out var opener)
                && IsOptional(command, opener.Offset, token.Index)
                && parts.FindLastIndex(part => part is not TextPart) > opener.Part
            )
            {
                var optional = new OptionalPart(parts[(opener.Part + 1)..]);
                parts.RemoveRange(opener.Part, parts.Count - opener.Part);
                parts.Add(optional);
                continue;
            }

            if (token.Value == "[")
            {
                open.Push(
                    open.Count < Limits.Nesting
                        ? (parts.Count, token.Index)
                        : throw new TemplateException(
                            command,
                            token.Index,
                            $"optionals nest deeper than the limit of {Limits.Nesting}"
                        )
                );
            }
            else if (token.Value == "\n")
            {
                open.Clear();
            }

            var isPlaceholder =
                token.Groups["name"].Success
                && !(
                    token.Length == token.Groups["name"].Length + 2
                    && lookalikes.IsPlainText(token.Index, token.Groups["name"].Value)
                );
            parts.Add(isPlaceholder ? ToPlaceholder(token, builder) : new TextPart(Unescape(token.Value)));
        }

        return builder.Build(parts);
    }

    // `[ -f <file> ]` and `[[ … ]]` are the shell's own tests.
    private static bool IsOptional(string command, int open, int close) =>
        !(command.AsSpan(open..(close + 1)) is ['[', ' ', .., ' ', ']'] or ['[', '[', ' ', .., ' ', ']', ']'])
        && !command.AsSpan(close).StartsWith("]}");

    private static Placeholder ToPlaceholder(Match token, TranslationBuilder builder)
    {
        var codecs = token
            .Groups["codec"]
            .Captures.Select(codec => codec.Value.Split(':', 2))
            .Select(split => new CodecCall(
                split[0].ToLowerInvariant(),
                split is [not "lower", var argument] ? Unescape(argument[1..^1]) : null
            ))
            .Concat(token.Groups["separator"].Success ? [new CodecCall("join", token.Groups["separator"].Value)] : []);
        var written = token.Groups["default"].Value;
        var placeholder = builder.Named(
            token.Groups["name"].Value.ToLowerInvariant(),
            token.Groups["default"].Success
                ? [Unescape(written is ['\'' or '"', _, ..] ? written[1..^1] : written)]
                : null
        );
        return placeholder with { Repeatable = token.Groups["dots"].Success, Codecs = [.. codecs] };
    }

    private static string Unescape(string text) =>
        Escape()
            .Replace(text, escape => escape.Value[1] switch
                {
                    'n' => "\n",
                    't' => "\t",
                    'r' => "\r",
                    'x' or 'u' => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
                    var itself => itself.ToString(),
                });

    [GeneratedRegex("""\\([][<>\\'"ntr]|x(?!00)[0-9a-fA-F]{2}|u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})""")]
    private static partial Regex Escape();

    // The second line of the placeholder is how version 1.0 wrote codecs and separators.
    [GeneratedRegex(
        """
            <(?<name>[A-Za-z]\w*)
                ( (?<dots>\.\.\.)? (\|(?<codec>\w+(:('[^']*'|"[^"]*"))?))*
                | (:(?<codec>\w+))* ((?<separator>[^\w<>.])?(?<dots>\.\.\.))? )
                (=(?<default>'[^']*'|"[^"]*"|[^\s'"<>]+))?>
            | \\(x\w\w|u\w{4}|[^\n]) | [^][<\\\n]+ | .
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline
    )]
    private static partial Regex Token();
}
