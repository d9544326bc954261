using Snip.Core.Library;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;

namespace Snip.Core.Import.Importers;

/// <summary>snip's own YAML and JSON: a collection file, or what `export` and `list --json` print.</summary>
internal sealed class OwnImporter(string name) : IImporter
{
    /// <summary>Keys that describe a snippet's place and use, and are not stored with it.</summary>
    private static readonly string[] Derived = ["collection", "uses", "id", "placeholders"];

    public string Name => name;

    private bool IsJson => name == "json";

    public bool ClaimsName(string path) =>
        IsJson ? Path.GetExtension(path) is ".json" or ".jsonl" : LibraryLayout.HasCollectionExtension(path);

    public bool ClaimsContent(string start) =>
        IsJson
            ? start.TrimStart() is ['[' or '{', ..] && start.Contains('"')
            : start
                .Split('\n')
                .Any(line =>
                    line.StartsWith("snippets:", StringComparison.OrdinalIgnoreCase)
                    || line.StartsWith("- command:", StringComparison.OrdinalIgnoreCase)
                );

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) => batch.Each(files, file =>
        {
            // In a smaller file, only the entry with too long a command is left out.
            if (file.Bytes.Length > LongCommandCheck.HugeFile)
            {
                LongCommandCheck.Run(file.Bytes, file.Path);
            }

            var text = file.Text();
            var root = IsJson ? JsonNodes.Read(file) : YamlReader.Read(text, file.Path);
            if (IsJson && root is YamlList list && list.Items.Any(item => (item as YamlMap)?["cmd"] is not null))
            {
                new IntelliShellImporter().Read([file], batch);
                return;
            }

            var (entries, fileParams) = CollectionDocument.Outline(
                IsJson && root is YamlMap lone && lone["command"] is not null ? new YamlList([lone]) : root,
                file.Path,
                []
            );
            foreach (var (index, node) in (entries?.Items ?? []).Index())
            {
                batch.Add(file.At(node.Line), () =>
                    Read(
                        IsJson ? new NewItem(node) : NewItem.From(text, entries!, index, withHeading: true),
                        fileParams,
                        file,
                        batch
                    )
                );
            }
        });

    private ImportedSnippet Read(
        NewItem item,
        IReadOnlyDictionary<string, Param> fileParams,
        SourceFile file,
        ImportBatch batch
    )
    {
        var warnings = new List<string>();
        var snippet = SnippetYaml.Read(item.Node, file.Path, warnings);
        batch.Notes.AddRange(warnings.Select(warning => new ImportNote(NoteKind.PartlyTranslated, warning)));

        var written = (YamlMap)item.Node;
        var fields = new YamlFields(written, file.Path);
        var stored = new YamlMap([
            .. fields.Pairs.Where(pair =>
                !(IsJson ? Derived : Derived[..1]).Any(pair.Is)
                && !(IsJson && pair.Value is YamlScalar { Value: "" } or YamlList { Items: [] })
            ),
        ]);
        var parameters = Param.Gather(snippet, fileParams);
        if (batch.Syntax?.Translate(snippet.Command) is { } translation)
        {
            snippet = snippet with { Command = translation.Command };
            parameters = translation.Params.Concat(parameters).DistinctBy(param => param.Key).ToDictionary();
            stored = stored.With("command", new YamlScalar(snippet.Command));
        }

        stored = YamlNode.Same(SnippetYaml.ToNode(parameters), SnippetYaml.ToNode(snippet.Params))
            ? stored
            : stored.With("params", SnippetYaml.ToNode(parameters));
        return new ImportedSnippet(snippet, file.At(written.Line))
        {
            Item = YamlNode.Same(stored, written) ? item : new NewItem(stored),
            Collection = fields.Text("collection"),
            Use =
                IsJson && double.TryParse(fields.Text("uses"), out var count) && count is >= 1 and < 1e15
                    ? new Use((long)count, 0)
                    : default,
        };
    }
}
