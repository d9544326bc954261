namespace Snip.Import.Importers;

/// <summary>tldr pages. They go into a collection of their own, since there can be tens of thousands.</summary>
internal sealed class TldrImporter : IFileImporter
{
    public string Name => "tldr";

    public string Collection => "tldr";

    public bool ClaimsName(string path) =>
        path.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
        && Path.GetFileNameWithoutExtension(path) is not ("README" or "LICENSE" or "CONTRIBUTING");

    // A page has little but a title, a summary, and descriptions that are each followed by a command in backticks.
    public bool ClaimsContent(string start)
    {
        var lines = start.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var examples = lines.Zip(lines.Skip(1)).Count(pair => pair.First is ['-', ' ', ..] && IsCommand(pair.Second));
        var others = lines.Skip(1).Count(line => line is not ['>', ..]) - (2 * examples);
        var hasCodeBlock = lines.Any(line => line.StartsWith("```", StringComparison.Ordinal) && !IsCommand(line));
        return examples > 0 && others <= examples && !hasCodeBlock;
    }

    public bool Confirms(SourceFile file) => ClaimsContent(file.Sample);

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        if (!file.NonBlankLines().Any(line => IsCommand(line.Text.Trim())))
        {
            throw new SnipException($"{file.Path} is not a tldr page: no line is a command in backticks");
        }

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
            else if (IsCommand(line))
            {
                var description = pending?.Text ?? "";
                batch.Add(origin, () =>
                    batch.Translate(line[1..^1], Name).ToSnippet() with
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

    private static bool IsCommand(string line) => line is ['`', _, .., '`'] && line != "```";

    private static void ReportUnused(Description? description, ImportBatch batch)
    {
        if (description is not null)
        {
            batch.Skip(description.Origin, "no command in backticks follows this description");
        }
    }

    private sealed record Description(Origin Origin, string Text);
}
