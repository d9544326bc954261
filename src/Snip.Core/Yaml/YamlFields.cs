using Snip.Platform.Text;

namespace Snip.Core.Yaml;

/// <summary>Typed reading of one mapping's keys, with errors that name the file, the line and the key.</summary>
public readonly struct YamlFields(YamlMap map, string path)
{
    public IReadOnlyList<YamlPair> Pairs { get; } = map.AllPairs;

    public YamlNode? Node(string key)
    {
        YamlNode? found = null;
        for (var at = 0; at < Pairs.Count; at++)
        {
            if (Pairs[at].Is(key))
            {
                if (found is not null)
                {
                    throw Fault(Pairs[at].Key, $"the key '{key}' appears twice, in different spellings; remove one");
                }

                found = Pairs[at].Value;
            }
        }

        return found;
    }

    public string? Text(string key) =>
        Node(key) is { } node and not YamlScalar { IsPlain: true, Value: "" } ? TextOf(node, key) : null;

    /// <summary>For other tools' files, in which `~` and `null` stand for no text.</summary>
    public string TextUnlessNull(string key) => Node(key) is { IsNothing: false } node ? TextOf(node, key) : "";

    public string TextOf(YamlNode node, string key) =>
        (node as YamlScalar)?.Value
        ?? throw Fault(
            node,
            $"'{key}' must be text, but YAML reads this as a {(node is YamlList ? "list" : "mapping")}; "
                + "put it in quotes"
        );

    /// <summary>A list of texts. A lone text is a list of one.</summary>
    public IReadOnlyList<string> Texts(string key)
    {
        var self = this;
        return Node(key) switch
        {
            null or { IsNothing: true } => [],
            YamlList list => [.. list.Items.Select(item => self.TextOf(item, key))],
            var lone => [TextOf(lone, key)],
        };
    }

    public bool? Flag(string key) =>
        Text(key)?.Trim().ToLowerInvariant() switch
        {
            null => null,
            "true" or "yes" or "on" or "y" or "1" => true,
            "false" or "no" or "off" or "n" or "0" => false,
            var other => throw Fault(Node(key)!, $"'{key}' must be true or false, not '{MessageText.Excerpt(other)}'"),
        };

    public YamlFields? Map(string key) => Node(key) is { IsNothing: false } node ? MapOf(node, key) : null;

    /// <summary>A list of mappings. A lone mapping is a list of one.</summary>
    public IReadOnlyList<YamlFields> Maps(string key)
    {
        var self = this;
        return Node(key) switch
        {
            null or { IsNothing: true } => [],
            YamlList list => [.. list.Items.Select(item => self.MapOf(item, key))],
            var lone => [MapOf(lone, key)],
        };
    }

    public YamlFields MapOf(YamlNode node, string key) =>
        node is YamlMap inner
            ? new YamlFields(inner, path)
            : throw Fault(node, $"'{key}' must be a mapping of `key: value` lines");

    public FileFaultException Fault(YamlNode node, string reason, FileFaultKind kind = FileFaultKind.Other) =>
        new(path, node.Line, reason) { Kind = kind };
}
