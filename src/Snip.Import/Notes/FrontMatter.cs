using Snip.Core.Yaml;

namespace Snip.Import.Notes;

/// <summary>The YAML between two `---` lines at the top of a file.</summary>
/// <param name="Length">How many lines it takes; 0 if there is none.</param>
internal sealed record FrontMatter(int Length, string Yaml)
{
    public static FrontMatter Of(string[] lines)
    {
        var isOpened = lines.Length > 1 && lines[0].TrimEnd() == "---";
        var end = isOpened ? Array.FindIndex(lines, 1, line => line.TrimEnd() == "---") : -1;
        if (end < 0)
        {
            return new FrontMatter(0, "");
        }

        // The empty first line keeps the line numbers those of the file.
        return new FrontMatter(end + 1, $"\n{string.Join('\n', lines[1..end])}\n");
    }

    public IReadOnlyList<string> Tags(SourceFile file, ImportBatch batch)
    {
        if (!Yaml.Contains("tags:", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        try
        {
            var texts = YamlReader.Read(Yaml, file.Path) is YamlMap map
                ? new YamlFields(map, file.Path).Texts("tags")
                : [];
            return [.. texts.SelectMany(SplitTags)];
        }
        catch (FileFaultException fault)
        {
            batch.Partly(file.At(fault.Line), $"its tags are left out: {fault.Reason}");
            return [];
        }
    }

    public static string[] SplitTags(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
