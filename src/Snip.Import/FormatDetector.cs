using Snip.Import.Importers;
using Snip.Platform;

namespace Snip.Import;

/// <summary>Tells a file's format from its name and content. Without evidence there is none.</summary>
internal static class FormatDetector
{
    private const int LargestGuessed = 4 << 20;

    // Other extensions, such as `.go` or `.html`, say that the file is something else, whatever it quotes.
    private static readonly string[] NeutralExtensions = ["", ".txt", ".commands", ".export", ".db", ".db3", ".sqlite"];

    /// <summary>The format of a file that the user named.</summary>
    public static IImporter? OfFile(SourceFile file)
    {
        var importers = ImportSources.Importers;

        // A file called just `history` may as well be a sheet about that command, so its name counts last.
        return ByName(file, importers)
            ?? ByContent(file, importers)
            ?? importers.OfType<HistoryImporter>().FirstOrDefault(history => history.TakesFromFolder(file.Path));
    }

    /// <summary>The format of a file found in a folder. It is never taken for a shell's history.</summary>
    public static IImporter? InFolder(SourceFile file)
    {
        var importers = ImportSources.Importers.Where(importer => importer is not HistoryImporter).ToList();
        try
        {
            // A pipe or a device has no length either, and reading one might never end.
            var target = new FileInfo(Files.RealPath(file.Path));
            if (target is { Exists: true, Length: 0 })
            {
                return null;
            }

            var named = ByName(file, importers);
            if (named is not null || !target.Exists || target.Length > LargestGuessed)
            {
                return named;
            }

            var isNeutral = NeutralExtensions.Contains(Path.GetExtension(file.Path), StringComparer.OrdinalIgnoreCase);
            return ByContent(file, importers.Where(importer => isNeutral || TakesByContent(importer, file)));
        }
        catch (SnipException)
        {
            // The importer that its name suggests will say why it cannot be read.
            return importers.Find(importer => importer.ClaimsName(Path.GetFullPath(file.Path)));
        }
    }

    // snippet-cli takes nearly any name but claims no content, so nothing need be read for its sake.
    private static bool TakesByContent(IImporter importer, SourceFile file) =>
        importer is not SnippetCliImporter && importer.TakesFromFolder(file.Path);

    private static IImporter? ByName(SourceFile file, IEnumerable<IImporter> importers) =>
        importers.FirstOrDefault(importer =>
            importer.ClaimsName(Path.GetFullPath(file.Path)) && importer.Confirms(file)
        );

    private static IImporter? ByContent(SourceFile file, IEnumerable<IImporter> importers) =>
        importers.FirstOrDefault(importer => importer.ClaimsContent(file.Sample) && importer.Confirms(file));
}
