using System.Runtime.CompilerServices;

namespace Snip.Core.Yaml;

/// <summary>
/// Finds keys in a large map, or in one that merges others in. It is kept beside the list of pairs, which never
/// changes and which all aliases of a map share.
/// </summary>
internal sealed class PairIndex
{
    private static readonly ConditionalWeakTable<IReadOnlyList<YamlPair>, PairIndex> Known = [];

    private readonly Dictionary<string, YamlNode> exact = [];
    private readonly Dictionary<string, YamlNode> loose = new(StringComparer.OrdinalIgnoreCase);

    private PairIndex(IReadOnlyList<YamlPair> pairs)
    {
        foreach (var (key, value) in pairs)
        {
            exact.TryAdd(key.Value, value);
            loose.TryAdd(key.Value.Replace('_', '-'), value);
        }
    }

    /// <summary>These pairs and those that they merge in, once someone has worked that out.</summary>
    public IReadOnlyList<YamlPair>? Merged { get; set; }

    public static PairIndex Of(IReadOnlyList<YamlPair> pairs) => Known.GetValue(pairs, all => new PairIndex(all));

    public YamlNode? Exactly(string key) => exact.GetValueOrDefault(key);

    /// <summary>The first value whose key matches as in <see cref="YamlPair.Is"/>.</summary>
    public YamlNode? Loosely(string key) => loose.GetValueOrDefault(key.Replace('_', '-'));
}
