using Snip.Core.Secrets;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.State;

/// <param name="Time">Milliseconds since 1970.</param>
public sealed record QueryChoice(string Query, SnippetId Id, long Time);

/// <summary>Which snippet or command of the history was chosen for which query, newest first.</summary>
public sealed class QueryChoices(AppPaths paths)
{
    private const int MostPerQuery = 8;
    private const int MostInAll = 1000;
    private const int LongestQuery = 100;

    private readonly StateFile file = new(paths, "choices", durable: false);

    /// <summary>Case, accents and spacing do not make another query.</summary>
    public static string Normalize(string query) =>
        string.Join(' ', Folding.Fold(query).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public List<QueryChoice> Read() => Parse(file.Read());

    /// <summary>
    /// What is stored for a normalized query that found a command of the history. No query has a capital.
    /// </summary>
    public static string Hashed(string query) => $"H{SnippetId.Of(query)}";

    /// <param name="isHistory">The query is then a piece of a history's line, so only its hash is stored.</param>
    public void Record(string query, SnippetId id, bool isHistory = false)
    {
        var text = Normalize(query);
        if (text.Length is 0 or > LongestQuery || SecretFinder.HoldsSecret(query))
        {
            return;
        }

        Update(known => known.Prepend(new QueryChoice(isHistory ? Hashed(text) : text, id, UseCounts.Now)));
    }

    /// <summary>Lets an edited command keep its choices. The old id keeps them too, for `undo`.</summary>
    public void Carry(ILookup<SnippetId, SnippetId> newIds)
    {
        if (Read().Exists(choice => newIds.Contains(choice.Id)))
        {
            Update(known =>
                known.SelectMany(choice => newIds[choice.Id].Select(id => choice with { Id = id }).Append(choice))
            );
        }
    }

    private static List<QueryChoice> Parse(List<string[]> records)
    {
        var choices = new List<QueryChoice>(records.Count);
        foreach (var record in records)
        {
            if (record.Length >= 3 && SnippetId.Parse(record[1]) is { } id && long.TryParse(record[2], out var time))
            {
                choices.Add(new QueryChoice(record[0], id, time));
            }
        }

        return choices;
    }

    private void Update(Func<List<QueryChoice>, IEnumerable<QueryChoice>> change) =>
        file.Update(records =>
            StateFile
                .FirstOfEach(change(Parse(records)), choice => (choice.Query, choice.Id), MostPerQuery)
                .Take(MostInAll)
                .Select(choice => new[] { choice.Query, choice.Id.ToString(), $"{choice.Time}" })
        );
}
