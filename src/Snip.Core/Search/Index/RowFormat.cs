using System.Collections.ObjectModel;
using Snip.Core.Snippets;

namespace Snip.Core.Search.Index;

/// <summary>A whole snippet as bytes, so that showing or filling one needs no YAML.</summary>
internal static class RowFormat
{
    public static void Write(BinaryWriter writer, Snippet snippet)
    {
        writer.Write(snippet.Command);
        writer.Write(snippet.Description);
        writer.Write(snippet.Name);
        WriteTexts(writer, snippet.Tags);
        writer.Write(snippet.Output);
        writer.Write7BitEncodedInt64(snippet.Created?.UtcTicks + 1 ?? 0);
        WriteParams(writer, snippet.Params);
    }

    public static Snippet Read(BinaryReader reader) =>
        new(reader.ReadString())
        {
            Description = reader.ReadString(),
            Name = reader.ReadString(),
            Tags = ReadTexts(reader),
            Output = reader.ReadString(),
            Created = reader.Read7BitEncodedInt64() is > 0 and var ticks
                ? new DateTimeOffset(ticks - 1, TimeSpan.Zero)
                : null,
            Params = ReadParams(reader),
        };

    public static void WriteParams(BinaryWriter writer, IReadOnlyDictionary<string, Param> all)
    {
        writer.Write7BitEncodedInt(all.Count);
        foreach (var (name, param) in all)
        {
            writer.Write(name);
            foreach (
                var text in (string?[])
                    [param.Label, param.Default, param.DefaultFrom, param.From, param.Secret?.ToString()]
            )
            {
                WriteTexts(writer, text is null ? [] : [text]);
            }

            WriteTexts(writer, param.Choices);
        }
    }

    public static IReadOnlyDictionary<string, Param> ReadParams(BinaryReader reader)
    {
        var count = reader.Read7BitEncodedInt();
        string? Optional() => ReadTexts(reader) is [var text] ? text : null;
        return count == 0
            ? ReadOnlyDictionary<string, Param>.Empty
            : Enumerable
                .Range(0, count)
                .ToDictionary(
                    _ => reader.ReadString(),
                    _ => new Param
                    {
                        Label = Optional(),
                        Default = Optional(),
                        DefaultFrom = Optional(),
                        From = Optional(),
                        Secret = Optional() is { } secret ? bool.Parse(secret) : null,
                        Choices = ReadTexts(reader),
                    }
                );
    }

    public static void WriteTexts(BinaryWriter writer, IReadOnlyList<string> texts)
    {
        writer.Write7BitEncodedInt(texts.Count);
        foreach (var text in texts)
        {
            writer.Write(text);
        }
    }

    public static string[] ReadTexts(BinaryReader reader)
    {
        var texts = new string[reader.Read7BitEncodedInt()];
        for (var at = 0; at < texts.Length; at++)
        {
            texts[at] = reader.ReadString();
        }

        return texts;
    }
}
