using Snip.Core.Settings;
using Snip.Import.Importers;
using Snip.Import.Notes;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Import;

public sealed record ImportSource(IImporter Importer, IReadOnlyList<SourceFile> Files);

internal sealed record FoundFile(IImporter Importer, SourceFile File);

/// <summary>Finds the files to import, and the format of each.</summary>
public static class ImportSources
{
    /// <summary>Detection tries them in this order.</summary>
    public static IReadOnlyList<IImporter> Importers { get; } =
    [
        new PetImporter("pet"),
        new PetImporter("kulack") { IsDiscovered = false },
        new BashSnipImporter(),
        new CmdImporter(),
        new KinctxImporter(),
        new SnippetCliImporter(),
        new NaviImporter(),
        new TldrImporter(),
        new WarpImporter(),
        new HoardImporter(),
        new TheWayImporter(),
        new MarkerImporter(),
        new AtuinImporter(),
        new MarkdownImporter(),
        new OwnImporter("yaml"),
        new OwnImporter("json"),
        new HistoryImporter(),
        new IntelliShellImporter(),
        new CheatImporter(),
        new AliasesImporter(),
        new StarterImporter(),
    ];

    private static string Names => string.Join(", ", Importers.Select(importer => importer.Name));

    public static IImporter Named(string name) =>
        Importers.FirstOrDefault(importer => importer.Name == name)
        ?? throw new UsageException(DidYouMean.Unknown("format", name, Importers.Select(importer => importer.Name)));

    /// <summary>The libraries in their tools' usual places. A shell's history is read only when asked for.</summary>
    public static List<ImportSource> Discover(AppPaths paths, IImporter? only)
    {
        // The starter set is built into snip, so it has no files.
        if (only is StarterImporter)
        {
            return [new ImportSource(only, [])];
        }

        var importers = only is null ? Importers.Where(importer => importer.IsDiscovered) : [only];
        var sources = importers.Select(importer => InUsualPlaces(importer, paths));
        return [.. sources.Where(source => source.Files.Count > 0)];
    }

    /// <summary>The given files, and those below the given folders, grouped by format.</summary>
    public static List<ImportSource> At(IEnumerable<string> paths, IImporter? format)
    {
        var found = paths.SelectMany(path => Directory.Exists(path) ? InFolder(path, format) : [OneFile(path, format)]);
        var byImporter = found.GroupBy(file => file.Importer, file => file.File);
        return [.. byImporter.Select(files => new ImportSource(files.Key, [.. files]))];
    }

    private static ImportSource InUsualPlaces(IImporter importer, AppPaths paths)
    {
        var files = importer.UsualPlaces(paths).SelectMany(place => SourceFolders.FilesAt(place, importer));
        return new ImportSource(importer, [.. files.DistinctBy(file => Files.RealPath(file.Path))]);
    }

    private static FoundFile OneFile(string path, IImporter? format)
    {
        var file = new SourceFile(path, Path.GetDirectoryName(Path.GetFullPath(path))!, Files.Read(path));
        if ((format ?? FormatDetector.OfFile(file)) is { } importer)
        {
            return new FoundFile(importer, file);
        }

        var fault = YamlOutline.FaultIn(file) is { } reason ? $", which is not sound YAML ({reason})" : "";
        throw new SnipException(
            $"cannot tell the format of {path}{fault}; if snip reads it, name it with --from (`snip help import` "
                + "lists the formats; `cheat` is for commands with a # comment above each)"
        );
    }

    private static List<FoundFile> InFolder(string path, IImporter? format)
    {
        var found = new List<FoundFile>();
        foreach (var file in SourceFolders.Below(path))
        {
            if (format is not null && !Takes(format, file))
            {
                continue;
            }

            if ((format ?? FormatDetector.InFolder(file)) is { } importer)
            {
                found.Add(new FoundFile(importer, file));
            }
        }

        found = FolderOfNotes.WithFellowSheets(found, path);
        if (format is null)
        {
            found = FolderOfNotes.WithoutBystanders(found);
        }

        if (found.Count == 0)
        {
            throw new SnipException(
                $"found nothing to import in {path}; name the files, or their format with --from ({Names})"
            );
        }

        return found;
    }

    private static bool Takes(IImporter format, SourceFile file)
    {
        try
        {
            return format.TakesFromFolder(file.Path) && format.Confirms(file);
        }
        catch (SnipException)
        {
            // Reading it will say what is wrong, without stopping the other files.
            return true;
        }
    }
}
