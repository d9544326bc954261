using Snip.Core.Shells;

namespace Snip.Core.Import.Importers;

/// <summary>The `cmd` script: `cmd-CATEGORY.txt`, with `description: command` on each line.</summary>
internal sealed class CmdImporter : IImporter
{
    private const string Prefix = "cmd-";

    public string Name => "cmd";

    public bool ClaimsName(string path) =>
        Path.GetFileName(path).StartsWith(Prefix, StringComparison.Ordinal)
        && path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) => batch.Each(files, file =>
        {
            string[] tags =
                ClaimsName(file.Path)
                && Path.GetFileNameWithoutExtension(file.Path)[Prefix.Length..] is { Length: > 0 } category
                    ? [category]
                    : [];
            foreach (var (index, line) in file.Lines().Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
            {
                batch.Add(file.At(index + 1), () =>
                    line.Split(": ", 2) is [var description, var command]
                        ? batch.Translate(CommandLines.TrimEnd(command), "navi").ToSnippet() with
                        {
                            Description = description.Trim(),
                            Tags = tags,
                        }
                        : throw new SnipException("expected `description: command`")
                );
            }
        });
}
