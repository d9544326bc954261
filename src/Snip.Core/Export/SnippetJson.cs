using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Snip.Core.Search;
using Snip.Core.Templates;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Export;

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

    /// <summary>One array, an object on each line. With the stored YAML, an object also has its params and unknown keys.</summary>
    public static IEnumerable<string> Array(IEnumerable<(Entry Entry, YamlMap? More)> entries)
    {
        var any = false;
        foreach (var (entry, more) in entries)
        {
            yield return (any ? ",\n  " : "[\n  ") + Object(entry, more);
            any = true;
        }

        yield return any ? "\n]\n" : "[]\n";
    }

    private static string Object(Entry entry, YamlMap? more)
    {
        var (snippet, bytes) = (entry.Snippet, new ArrayBufferWriter<byte>());
        using (
            var json = new Utf8JsonWriter(
                bytes,
                new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.WriteStartObject();
            json.WriteString("id", snippet.Id.ToString());
            json.WriteString("command", snippet.Command);
            json.WriteString("description", snippet.Description);
            json.WriteString("name", snippet.Name);
            Write(json, new YamlPair("tags", YamlList.Of(snippet.Tags)));
            json.WriteString("output", snippet.Output);
            json.WriteString("collection", entry.Collection.Name);
            json.WriteString("created", snippet.Created is { } created ? Dates.Format(created) : null);
            json.WriteNumber("uses", entry.Use.Count);
            Write(json, new YamlPair("placeholders", YamlList.Of(Template.ParseOrText(snippet.Command).Names)));
            more?.Pairs.Where(pair => !FixedKeys.Any(pair.Is)).ToList().ForEach(pair => Write(json, pair));
            json.WriteEndObject();
        }

        return EscapeControls(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    // The encoder lets the marks through that reorder text. They can only be inside a string.
    private static string EscapeControls(string json) =>
        Ascii.IsValid(json)
            ? json
            : string.Concat(
                json.Select(character =>
                    ControlSymbols.IsControl(character) ? $"\\u{(int)character:X4}" : $"{character}"
                )
            );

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
                list.Items.ToList().ForEach(item => Write(json, item));
                json.WriteEndArray();
                break;
            case YamlMap map:
                json.WriteStartObject();
                map.AllPairs.ToList().ForEach(pair => Write(json, pair));
                json.WriteEndObject();
                break;
        }
    }
}
