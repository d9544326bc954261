using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Core.State;

/// <summary>
/// What was used in this repository, or outside one in this folder, newest first. Places and values are kept as hashes.
/// </summary>
public sealed class PlaceUses(AppPaths paths)
{
    private const int MostPerPlace = 100;
    private const int MostInAll = 1000;

    private readonly StateFile snippets = new(paths, "place-uses", durable: false);
    private readonly StateFile values = new(paths, "place-values", durable: false);

    public List<SnippetId> Snippets()
    {
        var ids = new List<SnippetId>();
        foreach (var key in UsedHere(snippets))
        {
            if (SnippetId.Parse(key) is { } id)
            {
                ids.Add(id);
            }
        }

        return ids;
    }

    public void Record(SnippetId id) => Record(snippets, [id.ToString()]);

    public void Record(IEnumerable<RememberedValue> used) => Record(values, [.. used.Select(KeyOf)]);

    /// <summary>Puts the values that were used here before the others of their name.</summary>
    public ILookup<string, RememberedValue> LocalFirst(ILookup<string, RememberedValue> remembered)
    {
        var here = UsedHere(values);
        if (here.Count == 0)
        {
            return remembered;
        }

        var positions = new Dictionary<string, int>();
        here.ForEach(key => positions.TryAdd(key, positions.Count));
        return remembered
            .SelectMany(named => named)
            .OrderBy(value => positions.GetValueOrDefault(KeyOf(value), int.MaxValue))
            .ToLookup(value => value.Name);
    }

    /// <summary>Lets an edited command keep its places. The old id keeps them too, for `undo`.</summary>
    public void Carry(ILookup<SnippetId, SnippetId> newIds)
    {
        IEnumerable<string[]> Copies(string[] record) =>
            record.Length >= 2 && SnippetId.Parse(record[1]) is { } old
                ? newIds[old].Select(id => new[] { record[0], id.ToString() })
                : [];

        if (snippets.Read().SelectMany(Copies).Any())
        {
            snippets.Update(known => Bounded(known.SelectMany(record => Copies(record).Append(record))));
        }
    }

    private static string Hash(string text) => SnippetId.Of(text).ToString();

    private static string KeyOf(RememberedValue value) => Hash($"{value.Name}={value.Text}");

    private static IEnumerable<string[]> Bounded(IEnumerable<string[]> records)
    {
        var distinct = records.Where(record => record.Length >= 2).DistinctBy(record => (record[0], record[1]));
        return StateFile.FirstOfEach(distinct, record => record[0], MostPerPlace).Take(MostInAll);
    }

    private List<string> UsedHere(StateFile file)
    {
        var records = file.Read();
        if (records.Count == 0 || Place() is not { } place)
        {
            return [];
        }

        return [.. records.Where(record => record.Length >= 2 && record[0] == place).Select(record => record[1])];
    }

    private void Record(StateFile file, List<string> keys)
    {
        if (keys.Count > 0 && Place() is { } place)
        {
            file.Update(known => Bounded(keys.Select(key => new[] { place, key }).Concat(known)));
        }
    }

    private string? Place()
    {
        // A home folder that is a repository of dotfiles does not make one place of everything in it.
        var folder = paths.Working;
        while (folder is not null && folder != paths.Home)
        {
            if (Path.Exists(Path.Combine(folder, ".git")))
            {
                return Hash(folder);
            }

            folder = Path.GetDirectoryName(folder);
        }

        return paths.Working is { } working ? Hash(working) : null;
    }
}
