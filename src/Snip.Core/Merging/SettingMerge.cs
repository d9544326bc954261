using Snip.Core.Documents;
using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>Merges the keys beside `snippets`, and the file's params one by one, into an edit of the target.</summary>
internal sealed class SettingMerge(CollectionEdit edit, CollectionDocument target)
{
    private readonly OrderedDictionary<string, YamlNode?> parameters = [];

    public List<string> Conflicts { get; } = [];

    public void Merge(MergeSides settings)
    {
        var existing = (target.Root as YamlMap)?["params"] as YamlMap ?? new YamlMap([]);
        foreach (var pair in existing.Pairs)
        {
            parameters.Add(pair.Key.Value, pair.Value);
        }

        MergeEach(settings);
        WriteParams(existing);
    }

    private static Dictionary<string, YamlNode?> ByName(IEnumerable<MergeItem> items) =>
        items.DistinctBy(item => item.Name).ToDictionary(item => item.Name, item => item.Node);

    private static string WithoutPrefix(string name) => name.Split('\n')[^1];

    private void MergeEach(MergeSides settings)
    {
        var inAncestor = ByName(settings.Ancestor);
        var inTarget = ByName(settings.Target);
        var inOther = ByName(settings.Other);
        foreach (var name in settings.Target.Concat(settings.Other).Select(item => item.Name).Distinct())
        {
            var ancestorValue = inAncestor.GetValueOrDefault(name);
            var targetValue = inTarget.GetValueOrDefault(name);
            var otherValue = inOther.GetValueOrDefault(name);
            if (FieldMerge.TryMerge(key: "", ancestorValue, targetValue, otherValue, out var merged))
            {
                Set(name, merged);
                continue;
            }

            // Both changed it: `host` keeps the target's value, and `host-2` gets the other's.
            var number = 2;
            while (inTarget.ContainsKey($"{name}-{number}") || inOther.ContainsKey($"{name}-{number}"))
            {
                number++;
            }

            var spare = $"{name}-{number}";
            Set(spare, otherValue);
            Conflicts.Add(
                $"the two sides differ on '{WithoutPrefix(name)}'; "
                    + $"the second version is kept as '{WithoutPrefix(spare)}'"
            );
        }
    }

    private void Set(string name, YamlNode? value)
    {
        if (name.StartsWith(CollectionContents.ParamPrefix, StringComparison.Ordinal))
        {
            parameters[name[CollectionContents.ParamPrefix.Length..]] = value;
        }
        else
        {
            edit.SetTopLevel(name, value);
        }
    }

    private void WriteParams(YamlMap existing)
    {
        var kept = parameters.Where(param => param.Value is not null);
        var wanted = new YamlMap([.. kept.Select(param => new YamlPair(param.Key, param.Value!))]);
        if (!YamlNode.Same(wanted, existing))
        {
            edit.SetTopLevel("params", wanted.Pairs.Count > 0 ? wanted : null);
        }
    }
}
