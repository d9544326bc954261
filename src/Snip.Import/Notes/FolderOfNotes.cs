using Snip.Import.Importers;

namespace Snip.Import.Notes;

/// <summary>Tells the notes in a folder from the files that only lie beside them.</summary>
internal static class FolderOfNotes
{
    /// <summary>Leaves out a project's own documents and scripts.</summary>
    public static List<FoundFile> WithoutBystanders(List<FoundFile> found)
    {
        var kept = found.FindAll(file =>
            file.Importer switch
            {
                AliasesImporter => false,
                MarkdownImporter markdown => markdown.TakesFromFolder(file.File.Path),
                _ => true,
            }
        );

        // Beside a larger collection in another format, Markdown files are its manual.
        var pages = kept.FindAll(file => file.Importer is MarkdownImporter);
        var otherCount = kept.Count - pages.Count;
        if (otherCount > pages.Count)
        {
            return kept.FindAll(file => file.Importer is not MarkdownImporter);
        }

        // READMEs tell how to use a collection, unless most of it is written in them.
        var readmeCount = kept.Count(IsReadme);
        if (readmeCount * 2 <= kept.Count)
        {
            return kept.FindAll(file => !IsReadme(file));
        }

        return kept;
    }

    /// <summary>Where most files are clearly cheat sheets, so are the others that are named like one.</summary>
    public static List<FoundFile> WithFellowSheets(List<FoundFile> found, string folder)
    {
        if (found.Find(file => file.Importer is CheatImporter)?.Importer is not { } cheat)
        {
            return found;
        }

        var sheets = found.Where(file => file.Importer == cheat).Select(file => file.File.Path).ToHashSet();
        var fellows = SourceFolders
            .Below(folder)
            .Where(file => cheat.TakesFromFolder(file.Path))
            .GroupBy(file => Path.GetDirectoryName(file.Path))
            .Where(files => files.Count(file => sheets.Contains(file.Path)) * 2 > files.Count())
            .SelectMany(files => files.Where(file => sheets.Contains(file.Path) || CheatImporter.MayBeSheet(file)))
            .Select(file => new FoundFile(cheat, file));
        return [.. fellows.UnionBy(found, file => file.File.Path)];
    }

    private static bool IsReadme(FoundFile file) =>
        file.Importer is MarkdownImporter
        && Path.GetFileName(file.File.Path).StartsWith("readme", StringComparison.OrdinalIgnoreCase);
}
