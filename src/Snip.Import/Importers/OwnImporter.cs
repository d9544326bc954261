using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;

namespace Snip.Import.Importers;

/// <summary>snip's own YAML and JSON: a collection file, or what `export` and `list --json` print.</summary>
internal sealed class OwnImporter(string name) : IFileImporter
{
    // A use count above this is not a real one, and might not fit a long.
    private const double MostUses = 1e15;

    /// <summary>Keys that JSON output adds to a snippet, and that are not stored with it.</summary>
    private static readonly string[] JsonOnlyKeys = ["uses", "id", "placeholders"];

    public string Name => name;

    public bool IsOwnFormat => true;

    private bool IsJson => name == "json";

    public bool ClaimsName(string path) =>
        IsJson ? Path.GetExtension(path) is ".json" or ".jsonl" : LibraryLayout.HasCollectionExtension(path);

    public bool ClaimsContent(string start)
    {
        if (IsJson)
        {
            return start.TrimStart() is ['[' or '{', ..] && start.Contains('"');
        }

        return start
            .Split('\n')
            .Any(line =>
                line.StartsWith("snippets:", StringComparison.OrdinalIgnoreCase)
                || line.StartsWith("- command:", StringComparison.OrdinalIgnoreCase)
            );
    }

    public bool Confirms(SourceFile file) => OwnFormatEvidence.IsIn(file, IsJson);

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        // In a smaller file, only the entry with too long a command is left out.
        if (file.Bytes.Length > LongCommandCheck.HugeFile)
        {
            LongCommandCheck.Run(file.Bytes, file.Path);
        }

        var text = file.Text();
        var root = IsJson ? JsonNodes.Read(file) : YamlReader.Read(text, file.Path);
        if (IsJson && HasIntelliShellCommands(root))
        {
            new IntelliShellImporter().Read([file], batch);
            return;
        }

        if (IsJson && root is YamlMap single && single["command"] is not null)
        {
            root = new YamlList([single]);
        }

        var (entries, fileParams) = CollectionDocument.Outline(root, file.Path, []);
        if (entries is null)
        {
            return;
        }

        foreach (var (index, node) in entries.Items.Index())
        {
            batch.Add(file.At(node.Line), () =>
            {
                var item = IsJson ? new NewItem(node) : NewItem.From(text, entries, index, withHeading: true);
                return ReadEntry(item, fileParams, file, batch);
            });
        }
    }

    private static bool HasIntelliShellCommands(YamlNode? root) =>
        root is YamlList list && list.Items.OfType<YamlMap>().Any(item => item["cmd"] is not null);

    private ImportedSnippet ReadEntry(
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
        var stored = new YamlMap([.. fields.Pairs.Where(IsStored)]);
        var parameters = Param.Gather(snippet, fileParams);
        if (batch.Syntax?.Translate(snippet.Command) is { } translation)
        {
            snippet = snippet with { Command = translation.Command };
            parameters = translation.Params.Concat(parameters).DistinctBy(param => param.Key).ToDictionary();
            stored = stored.With("command", new YamlScalar(snippet.Command));
        }

        var paramsNode = SnippetYaml.ToNode(parameters);
        if (!YamlNode.Same(paramsNode, SnippetYaml.ToNode(snippet.Params)))
        {
            stored = stored.With("params", paramsNode);
        }

        return new ImportedSnippet(snippet, file.At(written.Line))
        {
            Item = YamlNode.Same(stored, written) ? item : new NewItem(stored),
            Collection = fields.Text("collection"),
            Use = IsJson ? ReadUse(fields) : default,
        };
    }

    private bool IsStored(YamlPair pair)
    {
        if (pair.Is("collection"))
        {
            return false;
        }

        // JSON output has every key, even those with nothing in them.
        var isEmpty = pair.Value is YamlScalar { Value: "" } or YamlList { Items: [] };
        return !IsJson || !(isEmpty || JsonOnlyKeys.Any(pair.Is));
    }

    private static Use ReadUse(YamlFields fields) =>
        double.TryParse(fields.Text("uses"), out var count) && count is >= 1 and < MostUses
            ? new Use((long)count, 0)
            : default;
}
