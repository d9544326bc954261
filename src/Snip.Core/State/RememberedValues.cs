using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Core.State;

/// <param name="Raw">It was used with quoting off.</param>
/// <param name="UsedIn">The id of the snippet that it was given to, where that is known.</param>
public sealed record RememberedValue(string Name, string Text, bool Raw, string UsedIn = "");

/// <summary>The values given to placeholders, by name, newest first. Callers keep secrets out.</summary>
public sealed class RememberedValues(AppPaths paths)
{
    private const int MostPerName = 50;
    private const int MostInAll = 3000;
    private const int LongestValue = 2000;

    private readonly StateFile file = new(paths, "values", durable: false);

    public ILookup<string, RememberedValue> Read() =>
        file.Read()
            .Where(record => record.Length >= 3)
            .Select(record => new RememberedValue(record[0], record[1], record[2] == "raw", UsedIn(record)))
            .ToLookup(value => value.Name);

    public void Forget(IReadOnlyCollection<string> names)
    {
        if (names.Count > 0 && file.Read().Exists(record => names.Contains(record[0])))
        {
            file.Update(known => known.Where(record => !names.Contains(record[0])));
        }
    }

    /// <summary>Lets an edited command keep its values. The old id keeps them too, for `undo`.</summary>
    public void Carry(ILookup<SnippetId, SnippetId> newIds)
    {
        IEnumerable<RememberedValue> Copies(RememberedValue value) =>
            SnippetId.Parse(value.UsedIn) is { } old ? newIds[old].Select(id => value with { UsedIn = $"{id}" }) : [];

        Record(Read().SelectMany(named => named).SelectMany(Copies));
    }

    public void Record(IEnumerable<RememberedValue> values)
    {
        var fresh = values
            .Where(value => value.Text.Length is > 0 and <= LongestValue)
            .Select(value => new[] { value.Name, value.Text, value.Raw ? "raw" : "text", value.UsedIn })
            .ToList();
        if (fresh.Count == 0)
        {
            return;
        }

        file.Update(known =>
        {
            var distinct = fresh
                .Concat(known.Where(record => record.Length >= 3))
                .DistinctBy(record => (record[0], record[1], UsedIn(record)));
            return StateFile.FirstOfEach(distinct, record => record[0], MostPerName).Take(MostInAll);
        });
    }

    // Versions 1.0 and 1.1 write no such field, and read past it.
    private static string UsedIn(string[] record) => record.ElementAtOrDefault(3) ?? "";
}
