using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;

namespace Snip.Import.Importers;

/// <summary>pet's TOML, and that of kulack's fork, which differs only in its placeholders.</summary>
internal sealed partial class PetImporter(string name) : IImporter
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

    // A README or a program's source may quote pet's tables, but does not begin with one.
    public bool ClaimsContent(string start) => FirstStatement(start) is ['[', ..] or ['s' or 'S', ..] && IsPets(start);

    public bool Confirms(SourceFile file) => FirstStatement(file.Sample) is null || IsPets(file.Sample);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var seen = new HashSet<string>();
        batch.Each(files, file =>
        {
            var countBefore = batch.FindingCount;
            Read(file, batch, name, seen);
            if (batch.FindingCount == countBefore && !Confirms(file))
            {
                throw new SnipException($"{file.Path} is not a pet file: it has no [[snippets]]");
            }
        });
    }

    private static bool IsPets(string text) => PetLine().IsMatch(text);

    private static string? FirstStatement(string text) =>
        text.Split('\n', StringSplitOptions.TrimEntries)
            .FirstOrDefault(line => line is [not '#', ..] or ['#', '!', ..]);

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
        var places = new PetPaths(config, batch.Paths);
        var usual = places.BesideConfig(PetPaths.UsualName);
        if (general.Text("snippetfile") is { Length: > 0 } main)
        {
            ReadPlace(main, places.Find(main) ?? usual);
        }
        else if (usual is not null)
        {
            ReadPlace(usual, usual);
        }

        foreach (var folder in general.Texts("snippetdirs"))
        {
            ReadPlace(folder, places.Find(folder));
        }

        void ReadPlace(string written, string? found)
        {
            if (found is null)
            {
                var reason = config.Repository is null
                    ? $"{places.Expand(written)}, which does not exist"
                    : $"{written}, which is not in the repository";
                batch.Skip(config.At(0), $"it names {reason}");
                return;
            }

            batch.Each(SourceFolders.FilesAt(found, this, config.Repository), file => Read(file, batch, syntax, seen));
        }
    }

    // Such as `[[snippets]]` or `selectcmd = "fzf"`.
    [GeneratedRegex(
        @"^[ \t]*(\[\[ *[""']?snippets[""']? *\]\]|snippets *= *\[\s*[{\]]"
            + @"|(snippetfile|snippetdirs|selectcmd|legacyParams) *=)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex PetLine();
}
