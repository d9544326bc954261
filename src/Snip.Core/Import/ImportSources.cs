using Snip.Core.Import.Importers;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Text;

namespace Snip.Core.Import;

public sealed record ImportSource(IImporter Importer, IReadOnlyList<SourceFile> Files);

/// <summary>Finds the files to import, and the format of each.</summary>
public static class ImportSources
{
    /// <summary>Detection tries them in this order.</summary>
    public static IReadOnlyList<IImporter> Importers { get; } =
    [
        new PetImporter("pet"),
        new PetImporter("kulack"),
        new BashSnipImporter(),
        new CmdImporter(),
        new KinctxImporter(),
        new SnippetCliImporter(),
        new NaviImporter(),
        new TldrImporter(),
        new OwnImporter("yaml"),
        new OwnImporter("json"),
        new HistoryImporter(),
        new IntelliShellImporter(),
        new StarterImporter(),
    ];

    private static string Names => string.Join(", ", Importers.Select(importer => importer.Name));

    public static IImporter Named(string name) =>
        Importers.FirstOrDefault(importer => importer.Name == name)
        ?? throw new UsageException(
            $"unknown format '{name}'; {Spelling.Suggest(name, Importers.Select(importer => importer.Name), "use one of " + Names)}"
        );

    /// <summary>The libraries in their tools' usual places. A shell's history is looked for only when asked for.</summary>
    public static List<ImportSource> Discover(Places places, IImporter? only) =>
        [
            .. (only is null ? Importers.Where(importer => importer is not HistoryImporter && importer.Name != "kulack") : [only])
                .Select(importer => new ImportSource(
                    importer,
                    [
                        .. importer
                            .UsualPlaces(places)
                            .SelectMany(place => FilesAt(place, importer))
                            .DistinctBy(file => Files.RealPath(file.Path)),
                    ]
                ))
                .Where(source => source.Files.Count > 0 || (source.Importer == only && only is StarterImporter)),
        ];

    public static List<ImportSource> At(IEnumerable<string> paths, IImporter? format)
    {
        var found = new List<(IImporter Importer, SourceFile File)>();
        foreach (var path in paths)
        {
            if (!Directory.Exists(path))
            {
                var file = new SourceFile(path, Path.GetDirectoryName(Path.GetFullPath(path))!, Files.Read(path));
                found.Add(
                    (
                        format
                            ?? Detect(file)
                            ?? throw new SnipException($"cannot tell the format of {path}; name it with --from ({Names})"),
                        file
                    )
                );
                continue;
            }

            var before = found.Count;
            foreach (var file in Below(path, path, []))
            {
                if (
                    (
                        format is null ? Importers.FirstOrDefault(importer => importer.ClaimsName(Path.GetFullPath(file.Path)))
                        : format.TakesFromFolder(file.Path) ? format
                        : null
                    ) is
                    { } importer
                )
                {
                    found.Add((importer, file));
                }
            }

            if (found.Count == before)
            {
                throw new SnipException($"found nothing to import in {path}; name the files, or their format with --from ({Names})");
            }
        }

        return [.. found.GroupBy(item => item.Importer, item => item.File).Select(files => new ImportSource(files.Key, [.. files]))];
    }

    /// <summary>The file itself, or those in the folder that the importer takes; none if there is nothing there.</summary>
    internal static IEnumerable<SourceFile> FilesAt(string path, IImporter importer) =>
        Directory.Exists(path) ? Below(path, path, []).Where(file => importer.TakesFromFolder(file.Path))
        : File.Exists(path) ? [new SourceFile(path, Path.GetDirectoryName(path)!)]
        : [];

    private static IImporter? Detect(SourceFile file)
    {
        if (Importers.FirstOrDefault(importer => importer.ClaimsName(Path.GetFullPath(file.Path))) is { } named)
        {
            return named;
        }

        var start = file.Bytes.AsSpan().StartsWith("SQLite format 3"u8)
            ? "SQLite format 3"
            : string.Join('\n', file.Lines().Take(200).Select(line => line[..Math.Min(line.Length, 500)]));
        return Importers.FirstOrDefault(importer => importer.ClaimsContent(start));
    }

    // Hidden folders hold a clone's own files, not snippets.
    private static IEnumerable<SourceFile> Below(string folder, string root, HashSet<string> visited)
    {
        var options = new EnumerationOptions { AttributesToSkip = 0 };
        return !visited.Add(Files.RealPath(folder))
            ? []
            : Directory
                .GetFiles(folder, "*", options)
                .Order(StringComparer.Ordinal)
                .Select(path => new SourceFile(path, root))
                .Concat(
                    Directory
                        .GetDirectories(folder, "*", options)
                        .Where(inner => Path.GetFileName(inner)[0] != '.')
                        .Order(StringComparer.Ordinal)
                        .SelectMany(inner => Below(inner, root, visited))
                );
    }
}
