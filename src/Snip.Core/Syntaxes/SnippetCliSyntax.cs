using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>snippet-cli: `[optional]`, quoted defaults, names in any case, `#` lines and Python's escapes.</summary>
internal static partial class SnippetCliSyntax
{
    public static Translation Translate(string command)
    {
        command = string.Join('\n', command.Split('\n').Where(line => !line.StartsWith('#')));
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var parts = new List<Part>();
        var open = new Stack<OpenBracket>();
        foreach (Match token in Token().Matches(command))
        {
            if (token.Value == "]" && open.TryPop(out var bracket))
            {
                var holdsPlaceholder = parts.FindLastIndex(part => part is not TextPart) > bracket.PartIndex;
                if (holdsPlaceholder && IsOptional(command, bracket.Offset, token.Index))
                {
                    var optional = new OptionalPart(parts[(bracket.PartIndex + 1)..]);
                    parts.RemoveRange(bracket.PartIndex, parts.Count - bracket.PartIndex);
                    parts.Add(optional);
                    continue;
                }
            }
            else if (token.Value == "[")
            {
                if (open.Count >= Limits.Nesting)
                {
                    var reason = $"optionals nest deeper than the limit of {Limits.Nesting}";
                    throw new TemplateException(command, token.Index, reason);
                }

                open.Push(new OpenBracket(parts.Count, token.Index));
            }
            else if (token.Value == "\n")
            {
                open.Clear();
            }

            var isPlaceholder = IsPlaceholder(token, lookalikes);
            parts.Add(isPlaceholder ? ToPlaceholder(token, builder) : new TextPart(Unescape(token.Value)));
        }

        return builder.Build(parts);
    }

    // Only a bare `<name>` can be something else, such as an HTML tag.
    private static bool IsPlaceholder(Match token, Lookalikes lookalikes)
    {
        var name = token.Groups["name"];
        if (!name.Success)
        {
            return false;
        }

        var isBare = token.Length == name.Length + "<>".Length;
        return !isBare || !lookalikes.IsPlainText(token.Index, name.Value);
    }

    // `[ -f <file> ]` and `[[ … ]]` are the shell's own tests.
    private static bool IsOptional(string command, int open, int close) =>
        !(command.AsSpan(open..(close + 1)) is ['[', ' ', .., ' ', ']'] or ['[', '[', ' ', .., ' ', ']', ']'])
        && !command.AsSpan(close).StartsWith("]}");

    private static Placeholder ToPlaceholder(Match token, TranslationBuilder builder)
    {
        var codecs = token.Groups["codec"].Captures.Select(codec => ToCodec(codec.Value)).ToList();
        if (token.Groups["separator"] is { Success: true } separator)
        {
            codecs.Add(new CodecCall("join", separator.Value));
        }

        var name = token.Groups["name"].Value.ToLowerInvariant();
        var written = token.Groups["default"];
        var placeholder = builder.Named(name, written.Success ? [Unquote(written.Value)] : null);
        return placeholder with { Repeatable = token.Groups["dots"].Success, Codecs = [.. codecs] };
    }

    // snip's `lower` takes no argument, so one that is given to it is dropped.
    private static CodecCall ToCodec(string written)
    {
        var sides = written.Split(':', 2);
        var hasArgument = sides.Length == 2 && sides[0] != "lower";
        return new CodecCall(sides[0].ToLowerInvariant(), hasArgument ? Unquote(sides[1]) : null);
    }

    private static string Unquote(string text) => Unescape(text is ['\'' or '"', _, ..] ? text[1..^1] : text);

    private static string Unescape(string text) => Escape().Replace(text, EscapedCharacter);

    private static string EscapedCharacter(Match escape) =>
        escape.Value[1] switch
        {
            'n' => "\n",
            't' => "\t",
            'r' => "\r",
            'x' or 'u' => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
            var itself => itself.ToString(),
        };

    // Such as `\<` or `\u00e9`.
    [GeneratedRegex("""\\([][<>\\'"ntr]|x(?!00)[0-9a-fA-F]{2}|u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})""")]
    private static partial Regex Escape();

    // The second line of the placeholder is how version 1.0 wrote codecs and separators.
    // Such as `<files...|base64>` or `<port=8080>`.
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

    private readonly record struct OpenBracket(int PartIndex, int Offset);
}
