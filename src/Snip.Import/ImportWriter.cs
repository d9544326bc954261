using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Import;

/// <param name="Added">The new snippets, by collection.</param>
public sealed record ImportOutcome(ILookup<string, Snippet> Added, int AlreadyThere);

/// <summary>Puts a batch into the library as one change, leaving out what is there already.</summary>
public static class ImportWriter
{
    /// <param name="collection">Overrides where each snippet would go.</param>
    /// <param name="offered">What this source has offered before, which is left out.</param>
    public static ImportOutcome Write(
        ImportBatch batch,
        LibraryLayout layout,
        string? collection,
        bool dryRun,
        OfferedSnippets? offered = null
    )
    {
        using var change = dryRun ? null : new LibraryChange(batch.Paths);
        var added = new List<(string Collection, Snippet Snippet)>();
        var rewritten = new List<(string Path, CollectionDocument Before, CollectionDocument After)>();
        var byFile = GroupByFile(batch, layout, collection);

        // Another tool's snippet counts as imported even if the user has since moved it to another collection.
        var library = collection is null
            ? new Catalog(batch.Paths, layout.Collections.Where(file => file.Kind != CollectionKind.Project))
            : null;
        foreach (var group in byFile)
        {
            var file = group.Key;
            var document = change?.Read(file.Path) ?? CollectionDocument.Read(file.Path);
            if (document.File.Text.Length == 0 && offered is not null)
            {
                document = CollectionDocument.Parse(offered.Heading, file.Path);
            }

            var edit = document.Edit();
            var names = document.Snippets.Select(snippet => snippet.Name).ToHashSet();
            var addedBefore = added.Count;
            var fresh = group.Where(imported => offered?.Has(imported) != true);
            foreach (var imported in WithoutRepeats(NotYetStored(fresh, document, library), batch))
            {
                edit.Add(ToItem(imported, file, names, batch));
                added.Add((file.Name, imported.Snippet));
            }

            if (change is not null && added.Count > addedBefore)
            {
                var result = edit.Apply();
                rewritten.Add((file.Path, document, result));
                change.Write(file.Path, result);
            }
        }

        if (change is not null && added.Count > 0)
        {
            offered?.Write(change, batch.Snippets);
        }

        new Trust(batch.Paths).HoldBackNewCommands(rewritten);
        change?.Commit($"import {MessageText.Count(added.Count, "snippet")}");
        if (!dryRun)
        {
            AdoptUseCounts(batch);
        }

        return new ImportOutcome(
            added.ToLookup(item => item.Collection, item => item.Snippet),
            AlreadyThere: batch.Snippets.Count - added.Count
        );
    }

    private static ILookup<CollectionFile, ImportedSnippet> GroupByFile(
        ImportBatch batch,
        LibraryLayout layout,
        string? chosen
    )
    {
        string NameOf(ImportedSnippet imported) => chosen ?? imported.Collection ?? "";
        CollectionFile FileOf(string name) => chosen is null ? LibraryFile(layout, name) : layout.Resolve(name);

        var files = batch.Snippets.Select(NameOf).Distinct().ToDictionary(name => name, FileOf);
        return batch.Snippets.ToLookup(imported => files[NameOf(imported)]);
    }

    // An imported file may name any collection, such as `../out` or `project`. Only the library's own are allowed.
    private static CollectionFile LibraryFile(LibraryLayout layout, string name)
    {
        if (LibraryLayout.IsSafeName(name) && layout.Resolve(name) is { Kind: CollectionKind.Library } file)
        {
            return file;
        }

        return layout.Resolve(null);
    }

    private static IEnumerable<ImportedSnippet> NotYetStored(
        IEnumerable<ImportedSnippet> snippets,
        CollectionDocument document,
        Catalog? library
    )
    {
        var stored = document.Snippets.Select(snippet => snippet.Command).ToHashSet();
        foreach (var imported in snippets)
        {
            var command = imported.Snippet.Command;
            var isFromOtherTool = imported.Item is null;
            var isStored = stored.Contains(command) || (isFromOtherTool && library?.Has(command) == true);
            if (!isStored)
            {
                yield return imported;
            }
        }
    }

    // The same command is no repeat if its params differ. From snip's own format it is no repeat if anything differs,
    // since a sync conflict leaves two versions of a snippet.
    private static List<ImportedSnippet> WithoutRepeats(IEnumerable<ImportedSnippet> snippets, ImportBatch batch)
    {
        var seen = new OrderedDictionary<(string Command, string Details), ImportedSnippet>();
        foreach (var imported in snippets)
        {
            var details = imported.Item?.Node ?? SnippetYaml.ToNode(imported.Snippet.Params);
            var key = (imported.Snippet.Command, details is null ? "" : new YamlWriter().Flow(details));
            if (!seen.TryAdd(key, imported))
            {
                seen[key] = batch.JoinRepeat(imported, seen[key]);
            }
        }

        return [.. seen.Values];
    }

    private static NewItem ToItem(
        ImportedSnippet imported,
        CollectionFile file,
        HashSet<string> takenNames,
        ImportBatch batch
    )
    {
        var name = imported.Snippet.Name;
        var item = imported.Item ?? new NewItem(SnippetYaml.ToNode(imported.Snippet));
        if (name.Length == 0 || takenNames.Add(name))
        {
            return item;
        }

        batch.Partly(imported.Origin, $"imported without its name, since {file.Name} already has a '{name}'");
        return new NewItem(((YamlMap)item.Node).With("name", null));
    }

    private static void AdoptUseCounts(ImportBatch batch)
    {
        var used = batch.Snippets.FindAll(imported => imported.Use != default);
        if (used.Count > 0)
        {
            new UseCounts(batch.Paths).Adopt(used.Select(imported => (imported.Snippet.Id, imported.Use)));
        }
    }
}
