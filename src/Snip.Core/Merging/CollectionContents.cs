using System.IO.Hashing;
using System.Text;
using Snip.Core.Documents;
using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>Splits a collection into the items that are merged one by one, and fingerprints them.</summary>
public static class CollectionContents
{
    /// <summary>Starts the name of a setting that is one of the file's params. It goes into fingerprints.</summary>
    public const string ParamPrefix = "params\n";

    // A fingerprint is the hash's upper 56 bits. Remotes keep fingerprints, so this never changes.
    private const int UnusedBits = 8;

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

        // A second copy of the same thing is an item of its own, with another fingerprint.
        var copiesSeen = new Dictionary<long, int>();
        var contents = new List<MergeItem>();
        foreach (var item in items)
        {
            var first = Fingerprint(item, copy: 0);
            var copy = copiesSeen.GetValueOrDefault(first);
            copiesSeen[first] = copy + 1;
            contents.Add(item with { Fingerprint = copy == 0 ? first : Fingerprint(item, copy) });
        }

        return contents;
    }

    public static List<MergeItem> SnippetsOf(CollectionDocument document) =>
        Of(document).FindAll(item => item.IsSnippet);

    public static long Fingerprint(MergeItem item, int copy)
    {
        var canonical = new StringBuilder().Append((int)item.Kind).Append(item.Name).Append('\0');
        Describe(item.Node, canonical, foldKeys: item.IsSnippet);
        var hash = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(canonical.ToString()), seed: copy);
        return (long)(hash >> UnusedBits);
    }

    private static IEnumerable<MergeItem> Settings(CollectionDocument document)
    {
        foreach (var pair in (document.Root as YamlMap)?.Pairs ?? [])
        {
            if (pair.Is("params"))
            {
                foreach (var param in (pair.Value as YamlMap)?.Pairs ?? [])
                {
                    yield return Setting(ParamPrefix + param.Key.Value, param.Value);
                }
            }
            else if (!pair.Is(CollectionDocument.ListKey))
            {
                yield return Setting(pair.Key.Value.ToLowerInvariant(), pair.Value);
            }
        }
    }

    private static MergeItem Setting(string name, YamlNode value) =>
        new(MergeItemKind.Setting, name, value, Position: 0);

    private static void Describe(YamlNode? node, StringBuilder canonical, bool foldKeys)
    {
        switch (node)
        {
            case YamlScalar scalar:
                canonical.Append(scalar.Value.Length).Append(':').Append(scalar.Value);
                break;
            case YamlList list:
                canonical.Append('[');
                foreach (var item in list.Items)
                {
                    Describe(item, canonical, foldKeys: false);
                }

                canonical.Append(']');
                break;
            case YamlMap map:
                canonical.Append('{');
                string KeyOf(YamlPair pair) => foldKeys ? pair.Key.Value.ToLowerInvariant() : pair.Key.Value;
                foreach (var pair in map.AllPairs.OrderBy(KeyOf, StringComparer.Ordinal))
                {
                    var key = KeyOf(pair);
                    canonical.Append(key.Length).Append(':').Append(key);
                    Describe(pair.Value, canonical, foldKeys: false);
                }

                canonical.Append('}');
                break;
        }
    }
}
