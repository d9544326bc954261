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
        ?? throw new UsageException(DidYouMean.Unknown("format", name, Importers.Select(importer => importer.Name)));

    /// <summary>The libraries in their tools' usual places. A shell's history is looked for only when asked for.</summary>
    public static List<ImportSource> Discover(AppPaths paths, IImporter? only) =>
        [
            .. (
                only is null
                    ? Importers.Where(importer => importer is not HistoryImporter && importer.Name != "kulack")
                    : [only]
            )
                .Select(importer => new ImportSource(
                    importer,
                    [
                        .. importer
                            .UsualPlaces(paths)
                            .SelectMany(place => SourceFolders.FilesAt(place, importer))
                            .DistinctBy(file => Files.RealPath(file.Path)),
                    ]
                ))
                .Where(source => source.Files.Count > 0 || (source.Importer == only && only is StarterImporter)),
        ];

    public static List<ImportSource> At(IEnumerable<string> paths, IImporter? format) =>
        [
            .. paths
                .SelectMany(path => Directory.Exists(path) ? InFolder(path, format) : [OneFile(path, format)])
                .GroupBy(found => found.Importer, found => found.File)
                .Select(files => new ImportSource(files.Key, [.. files])),
        ];

    private static (IImporter Importer, SourceFile File) OneFile(string path, IImporter? format)
    {
        var file = new SourceFile(path, Path.GetDirectoryName(Path.GetFullPath(path))!, Files.Read(path));
        format ??= ByName(file) ?? ByContent(file);
        return (
            format ?? throw new SnipException($"cannot tell the format of {path}; name it with --from ({Names})"),
            file
        );
    }

    private static List<(IImporter Importer, SourceFile File)> InFolder(string path, IImporter? format)
    {
        var found = new List<(IImporter, SourceFile)>();
        foreach (var file in SourceFolders.Below(path).Where(file => format?.TakesFromFolder(file.Path) != false))
        {
            if ((format ?? ByName(file)) is { } importer)
            {
                found.Add((importer, file));
            }
        }

        return found.Count > 0
            ? found
            : throw new SnipException(
                $"found nothing to import in {path}; name the files, or their format with --from ({Names})"
            );
    }

    private static IImporter? ByName(SourceFile file) =>
        Importers.FirstOrDefault(importer => importer.ClaimsName(Path.GetFullPath(file.Path)));

    private static IImporter? ByContent(SourceFile file)
    {
        var start = Sqlite.IsDatabase(file)
            ? Sqlite.Signature
            : string.Join('\n', file.Lines().Take(200).Select(line => line[..Math.Min(line.Length, 500)]));
        return Importers.FirstOrDefault(importer => importer.ClaimsContent(start));
    }
}
