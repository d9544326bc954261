using System.Text.Json;
using Snip.Core.Search;
using Snip.Core.Templates;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Core.Json;

/// <summary>
/// The JSON that scripts read: `list --json`, `find --json` and `export --to json`. Keys may be added,
/// never changed or removed.
/// </summary>
public static class SnippetJson
{
    private static readonly string[] FixedKeys =
    [
        "id",
        "command",
        "description",
        "name",
        "tags",
        "output",
        "collection",
        "created",
        "uses",
        "placeholders",
    ];

    /// <summary>One array, with an object on each line.</summary>
    /// <param name="entries">Each entry, with any keys to write after the fixed ones.</param>
    public static IEnumerable<string> Array(IEnumerable<(Entry Entry, YamlMap? ExtraKeys)> entries) =>
        JsonText.Array(entries, (json, item) => WriteKeys(json, item.Entry, item.ExtraKeys));

    private static void WriteKeys(Utf8JsonWriter json, Entry entry, YamlMap? extraKeys)
    {
        var snippet = entry.Snippet;
        json.WriteString("id", snippet.Id.ToString());
        json.WriteString("command", snippet.Command);
        json.WriteString("description", snippet.Description);
        json.WriteString("name", snippet.Name);
        Write(json, new YamlPair("tags", YamlList.Of(snippet.Tags)));
        json.WriteString("output", snippet.Output);
        json.WriteString("collection", entry.Collection.Name);
        json.WriteString("created", snippet.Created is { } created ? Dates.Format(created) : null);
        json.WriteNumber("uses", entry.Use.Count);
        var placeholders = entry.IsHistory ? [] : Template.ParseOrText(snippet.Command).Names;
        Write(json, new YamlPair("placeholders", YamlList.Of(placeholders)));
        if (extraKeys is not null)
        {
            WriteAll(json, extraKeys.Pairs.Where(pair => !FixedKeys.Any(pair.Is)));
        }
    }

    private static void WriteAll(Utf8JsonWriter json, IEnumerable<YamlPair> pairs)
    {
        foreach (var pair in pairs)
        {
            Write(json, pair);
        }
    }

    private static void Write(Utf8JsonWriter json, YamlPair pair)
    {
        json.WritePropertyName(pair.Key.Value);
        Write(json, pair.Value);
    }

    private static void Write(Utf8JsonWriter json, YamlNode node)
    {
        switch (node)
        {
            case YamlScalar scalar:
                json.WriteStringValue(scalar.Value);
                break;
            case YamlList list:
                json.WriteStartArray();
                foreach (var item in list.Items)
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            case YamlMap map:
                json.WriteStartObject();
                WriteAll(json, map.AllPairs);
                json.WriteEndObject();
                break;
        }
    }
}
