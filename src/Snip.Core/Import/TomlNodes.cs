using System.Text.RegularExpressions;
using Snip.Core.Yaml;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Snip.Core.Import;

/// <summary>TOML's tables as nodes, so that their keys are read like YAML's: in any case, with errors that know the line.</summary>
internal static partial class TomlNodes
{
    /// <summary>
    /// Each table with its name; the keys before the first have the name "". A table with a fault in it is
    /// reported and left out.
    /// </summary>
    public static IEnumerable<(string Name, YamlMap Table)> Tables(string text, Action<int, string> onFault)
    {
        if (Parse(text) is { HasErrors: false } whole)
        {
            return Tables(whole, 1);
        }

        var (tables, line) = (new List<(string, YamlMap)>(), 1);
        var chunks = BeforeTable().Split(text);
        for (var at = 0; at < chunks.Length; at++)
        {
            // What looks like the next table may be a line of a text that is still open.
            var count = Enumerable
                .Range(1, Math.Min(4, chunks.Length - at))
                .FirstOrDefault(count => Parse(string.Concat(chunks[at..(at + count)])) is { HasErrors: false }, 1);
            var chunk = string.Concat(chunks[at..(at + count)]);
            var part = Parse(chunk);
            at += count - 1;
            if (part is { HasErrors: false })
            {
                tables.AddRange(Tables(part, line));
            }
            else
            {
                onFault(
                    line + (part?.Diagnostics[0].Span.Start.Line ?? 0),
                    $"this is not valid TOML ({part?.Diagnostics[0].Message.TrimEnd('.') ?? "it nests too deep"})"
                );
            }

            line += chunk.AsSpan().Count('\n');
        }

        return tables;
    }

    private static DocumentSyntax? Parse(string text)
    {
        try
        {
            return SyntaxParser.Parse(text);
        }
        catch (Tomlyn.TomlException)
        {
            return null;
        }
    }

    private static IEnumerable<(string, YamlMap)> Tables(DocumentSyntax document, int firstLine) =>
        document
            .Tables.Select(table =>
                (Name(table.Name), Map(table.Items, firstLine) with { Line = firstLine + table.Span.Start.Line })
            )
            .Prepend(("", Map(document.KeyValues, firstLine)));

    private static string Name(KeySyntax? key) =>
        key?.Key switch
        {
            BareKeySyntax bare => bare.Key?.Text,
            StringValueSyntax quoted => quoted.Value,
            _ => null,
        } ?? "";

    private static YamlMap Map(IEnumerable<KeyValueSyntax> pairs, int firstLine) =>
        new([
            .. pairs.Select(pair => new YamlPair(
                new YamlScalar(Name(pair.Key)) { Line = firstLine + pair.Span.Start.Line },
                Node(pair.Value!, firstLine)
            )),
        ]);

    private static YamlNode Node(ValueSyntax value, int firstLine)
    {
        YamlNode node = value switch
        {
            StringValueSyntax text => new YamlScalar(text.Value ?? ""),
            ArraySyntax array => new YamlList([.. array.Items.Select(item => Node(item.Value!, firstLine))]),
            InlineTableSyntax table => Map(table.Items.Select(item => item.KeyValue!), firstLine),
            _ => new YamlScalar(value.ToString().Split('#')[0].Trim()),
        };
        return node with { Line = firstLine + value.Span.Start.Line };
    }

    [GeneratedRegex(@"^(?=[ \t]*\[\[\w+\]\])", RegexOptions.Multiline)]
    private static partial Regex BeforeTable();
}
