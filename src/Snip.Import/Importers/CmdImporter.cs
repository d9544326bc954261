using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>The `cmd` script: `cmd-CATEGORY.txt`, with `description: command` on each line.</summary>
internal sealed class CmdImporter : IFileImporter
{
    private const string Prefix = "cmd-";

    public string Name => "cmd";

    public bool ClaimsName(string path) =>
        Path.GetFileName(path).StartsWith(Prefix, StringComparison.Ordinal)
        && path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);

    public bool Confirms(SourceFile file)
    {
        var lines = file.Sample.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Count(line => line.Contains(": ", StringComparison.Ordinal)) * 2 >= lines.Length;
    }

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        var category = ClaimsName(file.Path) ? Path.GetFileNameWithoutExtension(file.Path)[Prefix.Length..] : "";
        string[] tags = category.Length > 0 ? [category] : [];
        foreach (var (origin, line) in file.NonBlankLines())
        {
            batch.Add(origin, () => ToSnippet(line, tags, batch));
        }
    }

    private static Snippet ToSnippet(string line, string[] tags, ImportBatch batch)
    {
        if (line.Split(": ", 2) is not [var description, var command])
        {
            throw new SnipException("expected `description: command`");
        }

        var snippet = batch.Translate(CommandLines.TrimEnd(command), "navi").ToSnippet();
        return snippet with { Description = description.Trim(), Tags = tags };
    }
}
