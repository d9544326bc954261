using System.IO.Hashing;
using System.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Snippets.Merging;

public static class CollectionContents
{
    public const string ParamPrefix = "params\n";

    public static List<Piece> Of(CollectionDocument document)
    {
        var pieces = document
            .Nodes.Select((node, index) => new Piece(PieceKind.Snippet, "", node, index))
            .Concat(Settings(document))
            .Concat(
                YamlComments
                    .Find(document.File.Text, document.Root)
                    .Select(comment => new Piece(PieceKind.Comment, comment.Text, null, comment.Start))
            );

        // A second copy of the same thing is a piece of its own.
        var copies = new Dictionary<long, int>();
        return
        [
            .. pieces.Select(piece =>
            {
                var first = Fingerprint(piece, 0);
                var copy = copies[first] = copies.GetValueOrDefault(first, -1) + 1;
                return piece with { Fingerprint = copy == 0 ? first : Fingerprint(piece, copy) };
            }),
        ];
    }

    public static List<Piece> SnippetsOf(CollectionDocument document) =>
        Of(document).FindAll(piece => piece.Kind == PieceKind.Snippet);

    public static long Fingerprint(Piece piece, int copy)
    {
        var canonical = new StringBuilder().Append((int)piece.Kind).Append(piece.Name).Append('\0');
        Describe(piece.Node, canonical, foldKeys: piece.Kind == PieceKind.Snippet);
        return (long)(XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(canonical.ToString()), copy) >> 8);
    }

    private static IEnumerable<Piece> Settings(CollectionDocument document) =>
        ((document.Root as YamlMap)?.Pairs ?? [])
            .Where(pair => !pair.Is(CollectionDocument.ListKey))
            .SelectMany(pair =>
                pair.Is("params")
                    ? ((pair.Value as YamlMap)?.Pairs ?? []).Select(param => new Piece(
                        PieceKind.Setting,
                        ParamPrefix + param.Key.Value,
                        param.Value,
                        0
                    ))
                    : [new Piece(PieceKind.Setting, pair.Key.Value.ToLowerInvariant(), pair.Value, 0)]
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
