using Snip.Core.Documents;
using Snip.Core.Json;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Import.Export;

/// <summary>A snippet to export, with the params that it takes from its file copied into it.</summary>
/// <param name="Stored">Its YAML, unknown keys included.</param>
public sealed record ExportedSnippet(Entry Entry, YamlMap Stored)
{
    public Snippet Snippet => Entry.Snippet;
}

/// <param name="Write">Gives the text piece by piece, and tells of what the format cannot hold.</param>
public sealed record Exporter(
    string Name,
    Func<IEnumerable<ExportedSnippet>, Action<string>, IEnumerable<string>> Write
);

public static class Exporters
{
    public static IReadOnlyList<Exporter> All { get; } =
    [
        new("yaml", (snippets, onLoss) => Yaml(LeftOut.UseCounts(snippets, onLoss))),
        new("json", (snippets, _) => Json(snippets)),
        new("markdown", (snippets, _) => MarkdownExport.Write(snippets)),
        new("pet", PetExport.Write),
    ];

    /// <summary>The entries in file order. The files are read again, since the index keeps no unknown keys.</summary>
    public static IEnumerable<ExportedSnippet> Gather(IEnumerable<Entry> entries)
    {
        foreach (var group in entries.GroupBy(entry => entry.Collection))
        {
            var document = CollectionDocument.Read(group.Key.Path);
            foreach (var entry in group.OrderBy(entry => entry.Position))
            {
                yield return ToExported(entry, document);
            }
        }
    }

    public static Exporter Named(string name) =>
        All.FirstOrDefault(exporter => exporter.Name == name)
        ?? throw new UsageException(DidYouMean.Unknown("format", name, All.Select(exporter => exporter.Name)));

    private static ExportedSnippet ToExported(Entry entry, CollectionDocument document)
    {
        var isStillThere =
            entry.Position < document.Nodes.Count && document.Snippets[entry.Position].Command == entry.Snippet.Command;
        if (!isStillThere)
        {
            throw new SnipException($"{entry.Collection.Path} changed during the export; try again");
        }

        var node = (YamlMap)document.Nodes[entry.Position];
        var stored = new YamlMap([.. node.AllPairs]);
        var parameters = Param.Gather(entry.Snippet, entry.FileParams);
        if (entry.FileParams.Count > 0)
        {
            stored = stored.With("params", SnippetYaml.ToNode(parameters));
        }

        var snippet = entry.Snippet with { Params = parameters };
        return new ExportedSnippet(entry with { Snippet = snippet }, stored);
    }

    // The array of `list --json`, in which each object also has its params and unknown keys.
    private static IEnumerable<string> Json(IEnumerable<ExportedSnippet> snippets) =>
        SnippetJson.Array(snippets.Select(exported => (exported.Entry, (YamlMap?)exported.Stored)));

    private static IEnumerable<string> Yaml(IEnumerable<ExportedSnippet> snippets)
    {
        yield return $"version: {CollectionDocument.FormatVersion}\nsnippets:\n";
        foreach (var exported in snippets)
        {
            var name = exported.Entry.Collection.Name;
            var collection = name == LibraryLayout.DefaultName ? null : new YamlScalar(name);
            var node = exported.Stored.With("collection", collection);
            yield return $"  {new YamlWriter().Item(node, 2)}\n";
        }
    }
}
