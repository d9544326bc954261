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

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) => batch.Each(files, file =>
        {
            var page = Path.GetFileNameWithoutExtension(file.Path);
            (string Text, int Line)? description = null;
            void ExpectNoDescription()
            {
                if (description is { } waiting)
                {
                    batch.Skip(file.At(waiting.Line), "no command in backticks follows this description");
                }
            }

            foreach (var (index, line) in file.Lines().Select(line => line.Trim()).Index())
            {
                if (line is ['-', ' ', ..])
                {
                    ExpectNoDescription();
                    description = ((line.EndsWith(':') ? line[2..^1] : line[2..]).Trim(), index + 1);
                }
                else if (line is ['`', .. var command, '`'] && line != "```")
                {
                    batch.Add(file.At(index + 1), () =>
                        batch.Translate(command, Name).ToSnippet() with
                        {
                            Description = description?.Text ?? "",
                            Tags = page.Length > 0 ? [page] : [],
                        }
                    );
                    description = null;
                }
            }

            ExpectNoDescription();
        });
}
