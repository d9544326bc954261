using System.IO.Hashing;
using System.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Snippets.Merging;

public static class CollectionContents
{
    public const string ParamPrefix = "params\n";

    public static List<MergeItem> Of(CollectionDocument document)
    {
        var items = document
            .Nodes.Select((node, index) => new MergeItem(MergeItemKind.Snippet, "", node, index))
            .Concat(Settings(document))
            .Concat(
                YamlComments
                    .Find(document.File.Text, document.Root)
                    .Select(comment => new MergeItem(MergeItemKind.Comment, comment.Text, null, comment.Start))
            );

        // A second copy of the same thing is a piece of its own.
        var copies = new Dictionary<long, int>();
        return
        [
            .. items.Select(item =>
            {
                var first = Fingerprint(item, 0);
                var copy = copies[first] = copies.GetValueOrDefault(first, -1) + 1;
                return item with { Fingerprint = copy == 0 ? first : Fingerprint(item, copy) };
            }),
        ];
    }

    public static List<MergeItem> SnippetsOf(CollectionDocument document) =>
        Of(document).FindAll(item => item.Kind == MergeItemKind.Snippet);

    public static long Fingerprint(MergeItem item, int copy)
    {
        var canonical = new StringBuilder().Append((int)item.Kind).Append(item.Name).Append('\0');
        Describe(item.Node, canonical, foldKeys: item.Kind == MergeItemKind.Snippet);
        return (long)(XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(canonical.ToString()), copy) >> 8);
    }

    private static IEnumerable<MergeItem> Settings(CollectionDocument document) =>
        ((document.Root as YamlMap)?.Pairs ?? [])
            .Where(pair => !pair.Is(CollectionDocument.ListKey))
            .SelectMany(pair =>
                pair.Is("params")
                    ? ((pair.Value as YamlMap)?.Pairs ?? []).Select(param => new MergeItem(
                        MergeItemKind.Setting,
                        ParamPrefix + param.Key.Value,
                        param.Value,
                        0
                    ))
                    : [new MergeItem(MergeItemKind.Setting, pair.Key.Value.ToLowerInvariant(), pair.Value, 0)]
            );

    private static void Describe(YamlNode? node, StringBuilder canonical, bool foldKeys)
    {
        switch (node)
        {
            case YamlScalar scalar:
                canonical.Append(scalar.Value.Length).Append(':').Append(scalar.Value);
                break;
            case YamlList list:
                canonical.Append('[');
                list.Items.ToList().ForEach(item => Describe(item, canonical, foldKeys: false));
                canonical.Append(']');
                break;
            case YamlMap map:
                canonical.Append('{');
                foreach (
                    var (key, value) in map
                        .AllPairs.Select(pair =>
                            (Key: foldKeys ? pair.Key.Value.ToLowerInvariant() : pair.Key.Value, pair.Value)
                        )
                        .OrderBy(pair => pair.Key, StringComparer.Ordinal)
                )
                {
                    Describe(value, canonical.Append(key.Length).Append(':').Append(key), foldKeys: false);
                }

                canonical.Append('}');
                break;
        }
    }
}
