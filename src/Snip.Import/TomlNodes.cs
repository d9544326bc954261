using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Yaml;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Snip.Import;

/// <summary>TOML's tables as YAML nodes, so that keys match in any case and errors name their line.</summary>
internal static partial class TomlNodes
{
    private const int MostChunksInTable = 4;
    private const int LargestTable = 16 << 20;

    // TOML forbids raw control characters, yet people's files have them. While the text is parsed, Unicode's 32
    // noncharacters stand in for them. A text file has no NUL, so DEL takes that place.
    private const char FirstStandIn = '\uFDD0';
    private const char Delete = '\x7F';

    /// <summary>
    /// Each table with its name; the keys before the first have the name "". A table with a fault in it is
    /// reported and left out.
    /// </summary>
    public static IEnumerable<(string Name, YamlMap Table)> Tables(string text, Action<int, string> onFault)
    {
        text = WithoutHugeTables(text, onFault);
        text = ControlCharacter().Replace(text, control => $"{StandIn(control.Value[0])}");
        if (Parse(text) is { HasErrors: false } whole)
        {
            return Tables(whole, 1);
        }

        var tables = new List<(string, YamlMap)>();
        var chunks = Chunks(text).Select(range => text[range]).ToArray();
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
                onFault(
                    line + error.Span.Start.Line,
                    $"this is not valid TOML ({Restore(error.Message).TrimEnd('.')})"
                );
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

    /// <summary>The text, cut before each line that looks like `[[snippets]]`.</summary>
    private static List<Range> Chunks(string text)
    {
        var chunks = new List<Range>();
        var start = 0;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            if (TableHeader().IsMatch(text.AsSpan(line)))
            {
                chunks.Add(start..line.Start);
                start = line.Start.Value;
            }
        }

        chunks.Add(start..);
        return chunks;
    }

    // Parsing a huge table takes ten times its size in memory, only for its command to be refused. Its line ends are
    // kept, so that the later tables keep their line numbers.
    private static string WithoutHugeTables(string text, Action<int, string> onFault)
    {
        if (text.Length <= LargestTable)
        {
            return text;
        }

        var kept = new StringBuilder();
        var line = 1;
        foreach (var range in Chunks(text))
        {
            var chunk = text.AsSpan(range);
            var lineEnds = chunk.Count('\n');
            if (chunk.Length > LargestTable && chunk.TrimStart().StartsWith("[["))
            {
                onFault(line, Limits.CommandTooLong);
                kept.Append('\n', lineEnds);
            }
            else
            {
                kept.Append(chunk);
            }

            line += lineEnds;
        }

        return kept.ToString();
    }

    private static char StandIn(char control) => control == Delete ? FirstStandIn : (char)(FirstStandIn + control);

    private static char Original(char standIn) => standIn == FirstStandIn ? Delete : (char)(standIn - FirstStandIn);

    private static string Restore(string text) =>
        StandInCharacter().Replace(text, standIn => $"{Original(standIn.Value[0])}");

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
            StringValueSyntax text => new YamlScalar(Restore(text.Value ?? "")),
            ArraySyntax array => new YamlList([.. array.Items.Select(item => Node(item.Value!, firstLine))]),
            InlineTableSyntax table => Map(table.Items.Select(item => item.KeyValue!), firstLine),
            _ => new YamlScalar(value.ToString().Split('#')[0].Trim()),
        };
        return node with { Line = firstLine + value.Span.Start.Line };
    }

    [GeneratedRegex(@"\A[ \t]*\[\[\w+\]\]")]
    private static partial Regex TableHeader();

    [GeneratedRegex(@"[\x01-\x08\x0B-\x1F\x7F]")]
    private static partial Regex ControlCharacter();

    [GeneratedRegex(@"[\uFDD0-\uFDEF]")]
    private static partial Regex StandInCharacter();
}
