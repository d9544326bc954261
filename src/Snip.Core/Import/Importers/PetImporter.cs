using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Yaml;

namespace Snip.Core.Import.Importers;

/// <summary>pet's TOML, and that of kulack's fork, which differs only in its placeholders.</summary>
internal sealed class PetImporter(string name) : IImporter
{
    public string Name => name;

    public bool IsDiscovered { get; init; } = true;

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var folder = AppPaths.Variable("PET_CONFIG_DIR") ?? Path.Combine(paths.Home, ".config/pet");
        var config = Path.Combine(folder, "config.toml");
        return [File.Exists(config) ? config : Path.Combine(folder, "snippet.toml")];
    }

    public bool ClaimsName(string path) => path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase);

    public bool ClaimsContent(string start) => start.Contains("[[snippets]]", StringComparison.OrdinalIgnoreCase);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var seen = new HashSet<string>();
        batch.Each(files, file => Read(file, batch, name, seen));
    }

    private void Read(SourceFile file, ImportBatch batch, string syntax, HashSet<string> seen)
    {
        if (!seen.Add(Files.RealPath(file.Path)))
        {
            return;
        }

        var tables = TomlNodes.Tables(file.Text(), (line, reason) => batch.Skip(file.At(line), reason));
        foreach (var (title, table) in tables)
        {
            if (title.Equals("general", StringComparison.OrdinalIgnoreCase))
            {
                ReadConfiguredFiles(new YamlFields(table, file.Path), file, batch, seen);
            }

            foreach (var entry in Entries(title, table))
            {
                batch.Add(file.At(entry.Line), () => ToSnippet(new YamlFields(entry, file.Path), syntax, batch));
            }
        }
    }

    // An entry is a `[[snippets]]` table, or an item of an inline `snippets = [{…}]`.
    private static IEnumerable<YamlMap> Entries(string title, YamlMap table)
    {
        if (title.Equals("snippets", StringComparison.OrdinalIgnoreCase))
        {
            return [table];
        }

        return table["snippets"] is YamlList inline ? inline.Items.OfType<YamlMap>() : [];
    }

    private static Snippet ToSnippet(YamlFields fields, string syntax, ImportBatch batch)
    {
        // Versions 0.8.2 and 0.8.3 wrote the command under `multiline`.
        var command = fields.Text("command") ?? fields.Text("multiline") ?? "";
        var snippet = batch.Translate(command, syntax).ToSnippet();
        return snippet with
        {
            Description = fields.Text("description") ?? "",
            Tags = [.. fields.Texts("tag").Concat(fields.Texts("tags")).Where(tag => tag.Length > 0).Distinct()],
            Output = fields.Text("output") ?? "",
        };
    }

    // pet's config names the files. Only the fork's has `legacyParams`, which says which placeholders they use.
    private void ReadConfiguredFiles(YamlFields general, SourceFile config, ImportBatch batch, HashSet<string> seen)
    {
        var syntax = general.Flag("legacyParams") switch
        {
            true => "pet",
            false => "kulack",
            null => name,
        };
        var folder = Path.GetDirectoryName(Path.GetFullPath(config.Path))!;
        var main = general.Text("snippetfile") is { Length: > 0 } named ? named : Path.Combine(folder, "snippet.toml");
        foreach (var written in general.Texts("snippetdirs").Prepend(main))
        {
            var path = batch.Paths.Expand(
                written.StartsWith("$HOME/", StringComparison.Ordinal) ? "~" + written["$HOME".Length..] : written,
                batch.Paths.Home
            );
            if (!Path.Exists(path) && path != Path.Combine(folder, "snippet.toml"))
            {
                batch.Skip(config.At(0), $"it names {path}, which does not exist");
            }

            batch.Each(SourceFolders.FilesAt(path, this), file => Read(file, batch, syntax, seen));
        }
    }
}
