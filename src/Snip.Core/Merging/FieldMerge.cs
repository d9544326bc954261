using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>Three-way merging within one snippet.</summary>
internal static class FieldMerge
{
    /// <summary>
    /// The target's keys that must change, with their new values. Null if both sides changed a key in different ways,
    /// which is then the conflict.
    /// </summary>
    public static List<(string Key, YamlNode? Value)>? Changes(
        YamlMap? ancestor,
        YamlMap target,
        YamlMap other,
        out string conflict
    )
    {
        var changes = new List<(string, YamlNode?)>();
        conflict = "";
        var keys = target.AllPairs.Concat(other.AllPairs).Select(pair => pair.Key.Value);
        foreach (var key in keys.DistinctBy(key => key.ToLowerInvariant()))
        {
            if (!TryMerge(key.ToLowerInvariant(), ancestor?[key], target[key], other[key], out var merged))
            {
                conflict = key.ToLowerInvariant();
                return null;
            }

            if (!YamlNode.Same(merged, target[key]))
            {
                changes.Add((key, merged));
            }
        }

        return changes;
    }

    public static bool TryMerge(string key, YamlNode? ancestor, YamlNode? target, YamlNode? other, out YamlNode? merged)
    {
        merged = YamlNode.Same(ancestor, target) ? other : target;
        if (YamlNode.Same(ancestor, target) || YamlNode.Same(ancestor, other) || YamlNode.Same(target, other))
        {
            return true;
        }

        merged = (key, target, other) switch
        {
            // An edit beats a deletion.
            (_, null, _) or (_, _, null) => target ?? other,
            ("created", YamlScalar one, YamlScalar two) => string.CompareOrdinal(one.Value, two.Value) <= 0 ? one : two,
            ("tags", YamlList one, YamlList two) => MergeTags(ancestor as YamlList, one, two),
            (_, YamlMap one, YamlMap two) => MergeMaps(ancestor as YamlMap, one, two),
            _ => null,
        };
        return merged is not null;
    }

    private static YamlMap? MergeMaps(YamlMap? ancestor, YamlMap target, YamlMap other) =>
        Changes(ancestor, target, other, out _) is { } changes ? target.With(changes) : null;

    private static YamlList MergeTags(YamlList? ancestor, YamlList target, YamlList other)
    {
        static List<string> Texts(YamlList? list) =>
            [.. list?.Items.OfType<YamlScalar>().Select(tag => tag.Value) ?? []];
        var removed = Texts(ancestor).Except(Texts(target).Intersect(Texts(other)));
        return YamlList.Of(Texts(target).Union(Texts(other)).Except(removed));
    }
}
