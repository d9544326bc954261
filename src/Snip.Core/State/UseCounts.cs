using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Core.State;

/// <param name="Last">Milliseconds since 1970.</param>
public readonly record struct Use(long Count, long Last)
{
    /// <summary>Frequency and recency in one number, from 0 to below 1.</summary>
    public double Frecency(long now)
    {
        // A snippet that was just saved has a count of 0, and should still rank up.
        const double UseOfSaving = 0.5;
        const double DaysToHalve = 3;
        const double LeastRecency = 0.1;
        const double WeightForHalfScore = 4;

        var days = Math.Max(0, now - Last) / (double)TimeSpan.MillisecondsPerDay;
        var recency = LeastRecency + (1 / (1 + (days / DaysToHalve)));
        var weight = (Count + UseOfSaving) * recency;
        return weight / (weight + WeightForHalfScore);
    }
}

/// <summary>
/// How often and how lately each snippet was used. It is kept apart from the library, which use never changes.
/// </summary>
public sealed class UseCounts(AppPaths paths)
{
    private readonly StateFile file = new(paths, "uses", durable: false);

    public static long Now => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public Dictionary<SnippetId, Use> Read() => Parse(file.Read());

    /// <param name="count">0 marks a snippet as recent without counting a use.</param>
    public void Record(SnippetId id, int count = 1) =>
        Update(uses => uses[id] = new Use(uses.GetValueOrDefault(id).Count + count, Now));

    /// <summary>Takes over another tool's counts. A higher count here stays, so importing twice adds nothing.</summary>
    public void Adopt(IEnumerable<(SnippetId Id, Use Use)> others) =>
        Update(uses =>
        {
            foreach (var (id, other) in others)
            {
                var own = uses.GetValueOrDefault(id);
                uses[id] = new Use(Math.Max(own.Count, other.Count), Math.Max(own.Last, other.Last));
            }
        });

    /// <summary>Lets an edited command keep its history. The old id keeps it too, for `undo`.</summary>
    public void Carry(IEnumerable<(SnippetId From, SnippetId To)> edits)
    {
        var uses = Read();
        var used = edits.Where(edit => edit.From != edit.To && uses.ContainsKey(edit.From)).ToList();
        if (used.Count > 0)
        {
            Adopt(used.Select(edit => (edit.To, uses[edit.From])));
            var newIds = used.ToLookup(edit => edit.From, edit => edit.To);
            new QueryChoices(paths).Carry(newIds);
            new PlaceUses(paths).Carry(newIds);
            new RememberedValues(paths).Carry(newIds);
        }
    }

    private static Dictionary<SnippetId, Use> Parse(List<string[]> records)
    {
        var uses = new Dictionary<SnippetId, Use>(records.Count);
        foreach (var record in records)
        {
            if (
                record.Length >= 3
                && SnippetId.Parse(record[0]) is { } id
                && long.TryParse(record[1], out var count)
                && long.TryParse(record[2], out var last)
            )
            {
                uses[id] = new Use(Math.Max(0, count), Math.Max(0, last));
            }
        }

        return uses;
    }

    private void Update(Action<Dictionary<SnippetId, Use>> change) =>
        file.Update(records =>
        {
            var uses = Parse(records);
            change(uses);
            return uses.Select(use => new[] { use.Key.ToString(), $"{use.Value.Count}", $"{use.Value.Last}" });
        });
}
