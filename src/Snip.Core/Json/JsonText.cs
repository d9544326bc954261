using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Snip.Platform.Text;

namespace Snip.Core.Json;

/// <summary>The layout of all JSON that snip prints: one array, with an object on each line.</summary>
public static class JsonText
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="writeKeys">Writes one item's keys and values.</param>
    public static IEnumerable<string> Array<T>(IEnumerable<T> items, Action<Utf8JsonWriter, T> writeKeys)
    {
        var isFirst = true;
        foreach (var item in items)
        {
            yield return (isFirst ? "[\n  " : ",\n  ") + Object(item, writeKeys);
            isFirst = false;
        }

        yield return isFirst ? "[]\n" : "\n]\n";
    }

    private static string Object<T>(T item, Action<Utf8JsonWriter, T> writeKeys)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteStartObject();
            writeKeys(json, item);
            json.WriteEndObject();
        }

        return EscapeControls(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    // The encoder does not escape the marks that change text direction, such as U+202E. They occur only inside strings.
    private static string EscapeControls(string json) =>
        Ascii.IsValid(json) ? json : string.Concat(json.Select(EscapeControl));

    private static string EscapeControl(char character) =>
        ControlSymbols.IsControl(character) ? $"\\u{(int)character:X4}" : $"{character}";
}
