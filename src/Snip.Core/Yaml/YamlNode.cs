namespace Snip.Core.Yaml;

/// <summary>A YAML value. One that was read knows its place in the text, so that a change can be spliced in.</summary>
public abstract record YamlNode
{
    public int Start { get; init; }

    /// <summary>
    /// The offset just past the last character; a comment or line end after the value is not part of it.
    /// </summary>
    public int End { get; init; }

    public int Line { get; init; }

    /// <summary>The text here is an alias; the children's places are those of the anchored value.</summary>
    public bool IsAlias { get; init; }

    public bool IsFlow { get; init; }

    /// <summary>Nothing, `~` or `null`, where a list or a mapping is expected.</summary>
    public bool IsNothing => this is YamlScalar { IsPlain: true, Value: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>Whether two values hold the same data, however they are written.</summary>
    public static bool Same(YamlNode? left, YamlNode? right) =>
        (left, right) switch
        {
            (null, null) => true,
            (YamlScalar one, YamlScalar other) => one.Value == other.Value,
            (YamlList one, YamlList other) => one.Items.Count == other.Items.Count
                && one.Items.Zip(other.Items).All(pair => Same(pair.First, pair.Second)),
            (YamlMap one, YamlMap other) => one.Pairs.Count == other.Pairs.Count
                && one.Pairs.All(pair => Same(pair.Value, other.Exactly(pair.Key.Value))),
            _ => false,
        };

    /// <summary>The same, but what a merge key offers counts only where the map takes it.</summary>
    public static bool SameWhenMerged(YamlNode left, YamlNode right) =>
        Same(left, right) || Same(Merged(left), Merged(right));

    private static YamlNode Merged(YamlNode node) =>
        node switch
        {
            YamlList list => new YamlList([.. list.Items.Select(Merged)]),
            YamlMap map => new YamlMap([.. map.AllPairs.Select(pair => pair with { Value = Merged(pair.Value) })]),
            _ => node,
        };
}

/// <param name="IsPlain">
/// Written without quotes. For a new value: `true` or a date is meant as such, and needs none.
/// </param>
public sealed record YamlScalar(string Value, bool IsPlain = false) : YamlNode;

public sealed record YamlList(IReadOnlyList<YamlNode> Items) : YamlNode
{
    public static YamlList Of(IEnumerable<string> texts) => new([.. texts.Select(text => new YamlScalar(text))]);
}

public readonly record struct YamlPair(YamlScalar Key, YamlNode Value)
{
    public YamlPair(string key, YamlNode value)
        : this(new YamlScalar(key), value) { }

    /// <summary>Keys match in any letter case, with `_` for `-`.</summary>
    public bool Is(string key) =>
        Key.Value.Length == key.Length
        && Key.Value.Replace('_', '-').Equals(key.Replace('_', '-'), StringComparison.OrdinalIgnoreCase);
}

public sealed record YamlMap(IReadOnlyList<YamlPair> Pairs) : YamlNode
{
    internal const string MergeKey = "<<";

    // Up to this many, looking at each pair is quicker than an index.
    private const int FewPairs = 16;

    /// <summary>The map's own pairs, then those that a `&lt;&lt;` key merges in.</summary>
    public IReadOnlyList<YamlPair> AllPairs
    {
        get
        {
            if (Exactly(MergeKey) is not { } merged)
            {
                return Pairs;
            }

            var sources = (merged is YamlList list ? list.Items : [merged]).OfType<YamlMap>();
            var index = PairIndex.Of(Pairs);
            index.Merged ??=
            [
                .. Pairs
                    .Where(pair => pair.Key.Value != MergeKey)
                    .Concat(sources.SelectMany(map => map.AllPairs))
                    .DistinctBy(pair => pair.Key.Value),
            ];
            return index.Merged;
        }
    }

    public YamlNode? this[string key]
    {
        get
        {
            var all = AllPairs;
            return all.Count > FewPairs
                ? PairIndex.Of(all).Loosely(key)
                : all.FirstOrDefault(pair => pair.Is(key)).Value;
        }
    }

    public YamlNode? Exactly(string key)
    {
        if (Pairs.Count > FewPairs)
        {
            return PairIndex.Of(Pairs).Exactly(key);
        }

        for (var at = 0; at < Pairs.Count; at++)
        {
            if (Pairs[at].Key.Value == key)
            {
                return Pairs[at].Value;
            }
        }

        return null;
    }

    /// <summary>This map with one key set, or removed by null. An existing key keeps its spelling and place.</summary>
    public YamlMap With(string key, YamlNode? value) => With([(key, value)]);

    /// <summary>This map with several keys set or removed, in one pass. The last change to a key counts.</summary>
    public YamlMap With(IEnumerable<(string Key, YamlNode? Value)> changes)
    {
        var wanted = new OrderedDictionary<string, (string Key, YamlNode? Value)>(StringComparer.OrdinalIgnoreCase);
        foreach (var change in changes)
        {
            wanted[change.Key.Replace('_', '-')] = change;
        }

        var pairs = new List<YamlPair>();
        var present = new HashSet<string>();
        foreach (var pair in Pairs)
        {
            if (!wanted.TryGetValue(pair.Key.Value.Replace('_', '-'), out var change))
            {
                pairs.Add(pair);
            }
            else if (change.Value is not null)
            {
                pairs.Add(pair with { Value = change.Value });
                present.Add(change.Key);
            }
        }

        foreach (var (key, value) in wanted.Values)
        {
            if (value is not null && !present.Contains(key))
            {
                pairs.Add(new YamlPair(key, value));
            }
        }

        return new YamlMap(pairs);
    }
}
