using System.Text;
using System.Text.Json;
using Snip.Core.Yaml;

namespace Snip.Core.Import;

/// <summary>JSON as nodes that know their lines. A null is left out.</summary>
internal sealed class JsonNodes(byte[] json)
{
    private int line = 1;
    private int counted;

    public static YamlNode? Read(SourceFile file)
    {
        var json = Encoding.UTF8.GetBytes(file.Text());
        var reader = new Utf8JsonReader(
            json,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                AllowMultipleValues = true,
                MaxDepth = Limits.Nesting - 2,
            }
        );
        var (nodes, values) = (new JsonNodes(json), new List<YamlNode?>());
        try
        {
            while (reader.Read())
            {
                values.Add(nodes.Node(ref reader));
            }

            return values is [var only] ? only : new YamlList([.. values.OfType<YamlNode>()]);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FileFaultException(
                file.Path,
                (int?)(fault as JsonException)?.LineNumber + 1 ?? nodes.line,
                $"this is not valid JSON ({fault.Message.Split(" LineNumber")[0].TrimEnd('.')})"
            );
        }
    }

    private YamlNode? Node(ref Utf8JsonReader reader)
    {
        line += json.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
        counted = (int)reader.TokenStartIndex;
        var start = line;
        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                var items = new List<YamlNode?>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(Node(ref reader));
                }

                return new YamlList([.. items.OfType<YamlNode>()]) { Line = start };
            case JsonTokenType.StartObject:
                var pairs = new List<YamlPair>();
                while (
                    reader.Read()
                    && reader.TokenType != JsonTokenType.EndObject
                    && Node(ref reader) is YamlScalar key
                    && reader.Read()
                )
                {
                    pairs.AddRange(Node(ref reader) is { } value ? [new YamlPair(key, value)] : []);
                }

                return pairs.DistinctBy(pair => pair.Key.Value).Count() == pairs.Count
                    ? new YamlMap(pairs) { Line = start }
                    : throw new InvalidOperationException("a key appears twice");
            case JsonTokenType.String or JsonTokenType.PropertyName:
                return new YamlScalar(reader.GetString()!) { Line = start };
            default:
                return reader.TokenType == JsonTokenType.Null
                    ? null
                    : new YamlScalar(Encoding.UTF8.GetString(reader.ValueSpan), IsPlain: true) { Line = start };
        }
    }
}
