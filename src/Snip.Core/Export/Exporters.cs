using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Export;

/// <summary>A snippet on its way out, which needs nothing from its file any more.</summary>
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
        new("yaml", (snippets, _) => Yaml(snippets)),
        new("json", (snippets, _) =>
            SnippetJson.Array(snippets.Select(exported => (exported.Entry, (YamlMap?)exported.Stored)))
        ),
        new("markdown", (snippets, _) => MarkdownExport.Write(snippets)),
        new("pet", PetExport.Write),
    ];

    /// <summary>The entries in the order of their files, read afresh from those, since the index keeps no unknown keys.</summary>
    public static IEnumerable<ExportedSnippet> Gather(IEnumerable<Entry> entries) =>
        entries
            .GroupBy(entry => entry.Collection)
            .SelectMany(group =>
            {
                var document = CollectionDocument.Read(group.Key.Path);
                return group
                    .OrderBy(entry => entry.Position)
                    .Select(entry =>
                    {
                        var stored =
                            entry.Position < document.Nodes.Count
                            && document.Snippets[entry.Position].Command == entry.Snippet.Command
                                ? new YamlMap([.. ((YamlMap)document.Nodes[entry.Position]).AllPairs])
                                : throw new SnipException($"{group.Key.Path} changed during the export; try again");
                        var parameters = Param.Gather(entry.Snippet, entry.FileParams);
                        return new ExportedSnippet(
                            entry with
                            {
                                Snippet = entry.Snippet with { Params = parameters },
                            },
                            entry.FileParams.Count > 0 ? stored.With("params", SnippetYaml.ToNode(parameters)) : stored
                        );
                    });
            });

    public static Exporter Named(string name) =>
        All.FirstOrDefault(exporter => exporter.Name == name)
        ?? throw new UsageException(DidYouMean.Unknown("format", name, All.Select(exporter => exporter.Name)));

    private static IEnumerable<string> Yaml(IEnumerable<ExportedSnippet> snippets) =>
        snippets
            .Select(exported =>
                exported.Stored.With(
                    "collection",
                    exported.Entry.Collection.Name is not LibraryLayout.DefaultName and var name
                        ? new YamlScalar(name)
                        : null
                )
            )
            .Select(node => $"  {new YamlWriter().Item(node, 2)}\n")
            .Prepend($"version: {CollectionDocument.FormatVersion}\nsnippets:\n");
}
