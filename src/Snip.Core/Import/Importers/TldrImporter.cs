namespace Snip.Core.Import.Importers;

/// <summary>tldr pages. They go into a collection of their own, since there can be tens of thousands.</summary>
internal sealed class TldrImporter : IImporter
{
    public string Name => "tldr";

    public string Collection => "tldr";

    public bool ClaimsName(string path) =>
        path.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
        && Path.GetFileNameWithoutExtension(path) is not ("README" or "LICENSE" or "CONTRIBUTING");

    public bool ClaimsContent(string start) =>
        start.Contains("\n- ", StringComparison.Ordinal) && start.Contains("\n`", StringComparison.Ordinal);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) =>
        batch.Each(files, file => ReadFile(file, batch));

    private void ReadFile(SourceFile file, ImportBatch batch)
    {
        var page = Path.GetFileNameWithoutExtension(file.Path);
        string[] tags = page.Length > 0 ? [page] : [];
        Description? pending = null;
        foreach (var (origin, text) in file.NonBlankLines())
        {
            var line = text.Trim();
            if (line is ['-', ' ', .. var sentence])
            {
                ReportUnused(pending, batch);
                pending = new Description(origin, (sentence.EndsWith(':') ? sentence[..^1] : sentence).Trim());
            }
            else if (line is ['`', .. var command, '`'] && line != "```")
            {
                var description = pending?.Text ?? "";
                batch.Add(origin, () =>
                    batch.Translate(command, Name).ToSnippet() with
                    {
                        Description = description,
                        Tags = tags,
                    }
                );
                pending = null;
            }
        }

        ReportUnused(pending, batch);
    }

    private static void ReportUnused(Description? description, ImportBatch batch)
    {
        if (description is not null)
        {
            batch.Skip(description.Origin, "no command in backticks follows this description");
        }
    }

    private sealed record Description(Origin Origin, string Text);
}
