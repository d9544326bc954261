using System.Text;
using System.Text.Json;
using Snip.Core.Yaml;

namespace Snip.Import;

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
        var nodes = new JsonNodes(json);
        var values = new List<YamlNode?>();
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
            // The reader counts lines from 0, and ends its message with the position, which ours already starts with.
            var faultLine = fault is JsonException { LineNumber: { } fromZero } ? (int)fromZero + 1 : nodes.line;
            var reason = fault.Message.Split(" LineNumber")[0].TrimEnd('.');
            throw new FileFaultException(file.Path, faultLine, $"this is not valid JSON ({reason})");
        }
    }

    private YamlNode? Node(ref Utf8JsonReader reader)
    {
        line += json.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
        counted = (int)reader.TokenStartIndex;
        var start = line;
        return reader.TokenType switch
        {
            JsonTokenType.StartArray => new YamlList([.. Items(ref reader)]) { Line = start },
            JsonTokenType.StartObject => new YamlMap(Pairs(ref reader)) { Line = start },
            JsonTokenType.String or JsonTokenType.PropertyName => new YamlScalar(reader.GetString()!) { Line = start },
            JsonTokenType.Null => null,
            _ => new YamlScalar(Encoding.UTF8.GetString(reader.ValueSpan), IsPlain: true) { Line = start },
        };
    }

    private List<YamlNode> Items(ref Utf8JsonReader reader)
    {
        var items = new List<YamlNode>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (Node(ref reader) is { } item)
            {
                items.Add(item);
            }
        }

        return items;
    }

    private List<YamlPair> Pairs(ref Utf8JsonReader reader)
    {
        var pairs = new List<YamlPair>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = (YamlScalar)Node(ref reader)!;
            if (reader.Read() && Node(ref reader) is { } value)
            {
                pairs.Add(new YamlPair(key, value));
            }
        }

        if (pairs.DistinctBy(pair => pair.Key.Value).Count() < pairs.Count)
        {
            throw new InvalidOperationException("a key appears twice");
        }

        return pairs;
    }
}
