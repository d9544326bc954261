using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Yaml;

namespace Snip.Core.Import.Importers;

/// <summary>pet's TOML, and that of kulack's fork, which differs only in its placeholders.</summary>
internal sealed class PetImporter(string name) : IImporter
{
    public string Name => name;

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var folder = AppPaths.Variable("PET_CONFIG_DIR") ?? Path.Combine(paths.Home, ".config/pet");
        return
        [
            Path.Combine(folder, File.Exists(Path.Combine(folder, "config.toml")) ? "config.toml" : "snippet.toml"),
        ];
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

        foreach (
            var (title, table) in TomlNodes.Tables(file.Text(), (line, reason) => batch.Skip(file.At(line), reason))
        )
        {
            if (title.Equals("general", StringComparison.OrdinalIgnoreCase))
            {
                Follow(new YamlFields(table, file.Path), file, batch, seen);
            }

            IEnumerable<YamlMap> entries = title.Equals("snippets", StringComparison.OrdinalIgnoreCase)
                ? [table]
                : (table["snippets"] as YamlList)?.Items.OfType<YamlMap>() ?? [];
            foreach (var entry in entries)
            {
                batch.Add(file.At(entry.Line), () =>
                {
                    // Versions 0.8.2 and 0.8.3 wrote the command under `multiline`.
                    var fields = new YamlFields(entry, file.Path);
                    return batch
                        .Translate(fields.Text("command") ?? fields.Text("multiline") ?? "", syntax)
                        .ToSnippet() with
                    {
                        Description = fields.Text("description") ?? "",
                        Tags =
                        [
                            .. fields.Texts("tag").Concat(fields.Texts("tags")).Where(tag => tag.Length > 0).Distinct(),
                        ],
                        Output = fields.Text("output") ?? "",
                    };
                });
            }
        }
    }

    // pet's config names the files. Only the fork's has `legacyParams`, which says which placeholders they use.
    private void Follow(YamlFields general, SourceFile config, ImportBatch batch, HashSet<string> seen)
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
