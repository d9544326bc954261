using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Import;

/// <param name="Added">The new snippets, by collection.</param>
public sealed record ImportOutcome(ILookup<string, Snippet> Added, int AlreadyThere);

/// <summary>Puts a batch into the library as one change, leaving out what is there already.</summary>
public static class ImportWriter
{
    /// <param name="collection">Overrides where each snippet would go.</param>
    public static ImportOutcome Write(ImportBatch batch, LibraryLayout layout, string? collection, bool dryRun)
    {
        using var change = dryRun ? null : new LibraryChange(batch.Paths);
        var added = new List<(string Collection, Snippet Snippet)>();
        var rewritten = new List<(string Path, CollectionDocument Before, CollectionDocument After)>();
        var targets = batch
            .Snippets.Select(imported => collection ?? imported.Collection ?? "")
            .Distinct()
            .ToDictionary(name => name, name => Target(layout, name, chosenByUser: collection is not null));

        // Another tool's snippet that the user has since moved to another collection is still there.
        var library = collection is null
            ? new Catalog(batch.Paths, layout.Collections.Where(file => file.Kind != CollectionKind.Project))
            : null;
        foreach (var group in batch.Snippets.GroupBy(imported => targets[collection ?? imported.Collection ?? ""]))
        {
            var document = change?.Read(group.Key.Path) ?? CollectionDocument.Read(group.Key.Path);
            var edit = document.Edit();
            var had = document.Snippets.Select(snippet => snippet.Command).ToHashSet();
            var names = document.Snippets.Select(snippet => snippet.Name).ToHashSet();
            var seen = new Dictionary<(string Command, string Variant), ImportedSnippet>();
            foreach (var imported in group)
            {
                var snippet = imported.Snippet;
                var item = imported.Item ?? new NewItem(SnippetYaml.ToNode(snippet));

                if (had.Contains(snippet.Command) || (imported.Item is null && library?.Has(snippet.Command) == true))
                {
                    continue;
                }

                // One command may stand twice with other params, and in snip's own files as two versions from a sync.
                var variant = imported.Item?.Node ?? SnippetYaml.ToNode(snippet.Params);
                var key = (snippet.Command, variant is null ? "" : new YamlWriter().Flow(variant));
                if (!seen.TryAdd(key, imported))
                {
                    batch.NoteRepeat(imported, seen[key]);
                    continue;
                }

                if (snippet.Name.Length > 0 && !names.Add(snippet.Name))
                {
                    batch.Partly(
                        imported.Origin,
                        $"imported without its name, since {group.Key.Name} already has a '{snippet.Name}'"
                    );
                    item = new NewItem(((YamlMap)item.Node).With("name", null));
                }

                edit.Add(item);
                added.Add((group.Key.Name, snippet));
            }

            if (change is not null && added is [.., var last] && last.Collection == group.Key.Name)
            {
                var result = edit.Apply();
                rewritten.Add((group.Key.Path, document, result));
                change.Write(group.Key.Path, result);
            }
        }

        new Trust(batch.Paths).HoldBackNewCommands(rewritten);
        change?.Commit($"import {MessageText.Count(added.Count, "snippet")}");
        if (!dryRun && batch.Snippets.FindAll(imported => imported.Use != default) is { Count: > 0 } used)
        {
            new UseCounts(batch.Paths).Adopt(used.Select(imported => (imported.Snippet.Id, imported.Use)));
        }

        return new ImportOutcome(
            added.ToLookup(item => item.Collection, item => item.Snippet),
            batch.Snippets.Count - added.Count
        );
    }

    // A name from a file is data: it never leads to a project's or an included file, or out of the library.
    private static CollectionFile Target(LibraryLayout layout, string name, bool chosenByUser) =>
        chosenByUser ? layout.Resolve(name)
        : LibraryLayout.IsSafeName(name) && layout.Resolve(name) is { Kind: CollectionKind.Library } file ? file
        : layout.Resolve(null);
}
