using System.Text.RegularExpressions;
using Snip.Core.Yaml;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Snip.Core.Import;

/// <summary>TOML's tables as YAML nodes, so that keys match in any case and errors name their line.</summary>
internal static partial class TomlNodes
{
    private const int MostChunksInTable = 4;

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

        var tables = new List<(string, YamlMap)>();
        var chunks = BeforeTable().Split(text);
        var line = 1;
        var at = 0;
        while (at < chunks.Length)
        {
            var count = ChunksInTable(chunks, at);
            var tableText = string.Concat(chunks[at..(at + count)]);
            var document = Parse(tableText);
            if (document is null)
            {
                onFault(line, "this is not valid TOML (it nests too deep)");
            }
            else if (document.HasErrors)
            {
                var error = document.Diagnostics[0];
                onFault(line + error.Span.Start.Line, $"this is not valid TOML ({error.Message.TrimEnd('.')})");
            }
            else
            {
                tables.AddRange(Tables(document, line));
            }

            at += count;
            line += tableText.AsSpan().Count('\n');
        }

        return tables;
    }

    // A line like `[[snippets]]` may be inside a multi-line string. The table then parses only with the next chunks.
    private static int ChunksInTable(string[] chunks, int start)
    {
        var most = Math.Min(MostChunksInTable, chunks.Length - start);
        for (var count = 1; count <= most; count++)
        {
            if (Parse(string.Concat(chunks[start..(start + count)])) is { HasErrors: false })
            {
                return count;
            }
        }

        return 1;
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
