using System.Buffers;
using System.Text;
using Snip.Platform.Text;

namespace Snip.Core.Yaml;

/// <summary>
/// Writes fragments of YAML at a given column, which an emitter of whole documents cannot. Each text takes the plainest
/// style that any YAML reader gives back exactly. Lines end in "\n".
/// </summary>
/// <param name="Step">Spaces for each level.</param>
/// <param name="AsciiOnly">Escape all else, for a file in a code page.</param>
/// <param name="BlockText">
/// Write several lines as a `|` block. Its end depends on what follows, so a splice may have to do without.
/// </param>
/// <param name="Json">Quote everything in flow style, so that a file written as JSON stays JSON.</param>
public sealed record YamlWriter(int Step = 2, bool AsciiOnly = false, bool BlockText = true, bool Json = false)
{
    private static readonly string[] TypedWords = "true false yes no on off y n null .inf .nan".Split(' ');
    private static readonly SearchValues<char> Indicators = SearchValues.Create("-?:,[]{}#&*!|>'\"%@` =<~");
    private static readonly SearchValues<char> FlowIndicators = SearchValues.Create(",[]{}:?'\"");
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create(
        "0123456789abcdefABCDEFxXoO_+-.:TZ "
    );

    /// <summary>A list item from its dash on, without the indentation of its first line or a final line end.</summary>
    public string Item(YamlNode node, int column, int gap = 2)
    {
        var dash = "-".PadRight(gap);
        if (node is not YamlMap { Pairs.Count: > 0 } map)
        {
            return dash + Flow(node);
        }

        var nextLine = "\n" + new string(' ', column + gap);
        return dash + string.Join(nextLine, map.Pairs.Select(pair => Pair(pair, column + gap)));
    }

    public string Pair(YamlPair pair, int column) => Key(pair.Key) + ":" + Value(pair.Value, column);

    /// <summary>What follows the colon of a key at this column.</summary>
    public string Value(YamlNode node, int column)
    {
        var below = "\n" + new string(' ', column + Step);
        return node switch
        {
            YamlScalar { IsPlain: true, Value: "" } => "",
            YamlScalar text when BlockText && FitsBlock(text.Value) => Block(text.Value, below),
            YamlScalar text => " " + Scalar(text, inFlow: false),
            YamlMap { Pairs.Count: > 0 } map => string.Concat(
                map.Pairs.Select(pair => below + Pair(pair, column + Step))
            ),
            YamlList list when list.Items.Any(item => item is not YamlScalar) => string.Concat(
                list.Items.Select(item => below + Item(item, column + Step))
            ),
            _ => " " + Flow(node),
        };
    }

    public string Flow(YamlNode node) =>
        node switch
        {
            YamlList list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
            YamlMap map => $"{{{string.Join(", ", map.Pairs.Select(FlowPair))}}}",
            _ => Scalar((YamlScalar)node, inFlow: true),
        };

    public string FlowPair(YamlPair pair) => $"{Key(pair.Key)}: {Flow(pair.Value)}";

    private static string Block(string text, string below)
    {
        var clipped = text.EndsWith('\n');
        var lines = (clipped ? text[..^1] : text).Split('\n');
        return (clipped ? " |" : " |-") + string.Concat(lines.Select(line => line.Length == 0 ? "\n" : below + line));
    }

    // Other readers would take these for numbers, dates, booleans or null.
    private static bool LooksTyped(string text)
    {
        var startsLikeNumber = char.IsAsciiDigit(text[0]) || text[0] is '+' or '.';
        if (startsLikeNumber && !text.AsSpan().ContainsAnyExcept(NumberCharacters))
        {
            return true;
        }

        return text.Length <= "false".Length && TypedWords.Contains(text.ToLowerInvariant());
    }

    private static bool CanBePlain(YamlScalar scalar, bool inFlow) =>
        scalar.Value is { Length: > 0 } text
        && !Indicators.Contains(text[0])
        && !char.IsWhiteSpace(text[0])
        && text[^1] != ':'
        && !char.IsWhiteSpace(text[^1])
        && !text.StartsWith("...", StringComparison.Ordinal)
        && !text.Contains(": ", StringComparison.Ordinal)
        && !text.Contains(" #", StringComparison.Ordinal)
        && !(inFlow && text.AsSpan().ContainsAny(FlowIndicators))
        && (scalar.IsPlain || !LooksTyped(text));

    // Editors strip spaces at the ends of lines, so text that has them is kept in quotes.
    private bool FitsBlock(string text) =>
        text.Contains('\n')
        && !char.IsWhiteSpace(text[0])
        && !text.EndsWith("\n\n", StringComparison.Ordinal)
        && text[^1] is not (' ' or '\t')
        && !text.Contains(" \n", StringComparison.Ordinal)
        && !text.Contains("\t\n", StringComparison.Ordinal)
        && text.All(character => character is '\n' or '\t' || !NeedsEscape(character));

    // In quotes, other readers would take the merge key for an ordinary one.
    private string Key(YamlScalar key) =>
        key.Value == YamlMap.MergeKey && (key.IsPlain || !Json) ? key.Value : Scalar(key, inFlow: true);

    private string Scalar(YamlScalar scalar, bool inFlow)
    {
        var text = scalar.Value;
        if (Json || text.Any(NeedsEscape))
        {
            return DoubleQuoted(text);
        }

        if (CanBePlain(scalar, inFlow))
        {
            return text;
        }

        // "it's" reads better than 'it''s'.
        if (text.Contains('\'') && !text.AsSpan().ContainsAny('"', '\\'))
        {
            return $"\"{text}\"";
        }

        return $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
    }

    private bool NeedsEscape(char character) =>
        ControlSymbols.IsControl(character) || character is '\uFEFF' or >= '\uFFFE' || (AsciiOnly && character > '~');

    private string DoubleQuoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            quoted.Append(
                rune.Value switch
                {
                    '"' => "\\\"",
                    '\\' => @"\\",
                    '\n' => @"\n",
                    '\t' => @"\t",
                    '\r' => @"\r",
                    > char.MaxValue => AsciiOnly ? $"\\U{rune.Value:X8}" : rune.ToString(),
                    _ => NeedsEscape((char)rune.Value) ? $"\\u{rune.Value:X4}" : rune.ToString(),
                }
            );
        }

        return quoted.Append('"').ToString();
    }
}
