using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Core.Search;

/// <summary>Weighs earlier choices to tell which snippet a query means.</summary>
internal static class ChoiceVotes
{
    /// <summary>At this rate two new choices outweigh any number of old ones, and one does not outweigh two.</summary>
    private const double Fading = 0.7;
    private const double WholeQueryWeight = 1.6;
    private const long SingleChoiceLife = 14 * TimeSpan.MillisecondsPerDay;

    /// <param name="choices">Newest first.</param>
    /// <returns>
    /// What was chosen for this query, and the snippets chosen for a longer one, the likeliest first.
    /// </returns>
    public static List<SnippetId> Favourites(List<QueryChoice> choices, string query, long now)
    {
        var text = QueryChoices.Normalize(query);
        var hashed = QueryChoices.Hashed(text);
        bool IsWhole(QueryChoice choice) => choice.Query == text || choice.Query == hashed;
        var relevant = choices.FindAll(choice =>
            IsWhole(choice) || choice.Query.StartsWith(text, StringComparison.Ordinal)
        );
        if (text.Length == 0 || relevant.Count == 0)
        {
            return [];
        }

        var votes = new Dictionary<SnippetId, double>();
        void Count(IEnumerable<QueryChoice> voters, double weight)
        {
            foreach (var choice in voters)
            {
                votes[choice.Id] = votes.GetValueOrDefault(choice.Id) + weight;
                weight *= Fading;
            }
        }

        Count(relevant.Where(IsWhole), WholeQueryWeight);
        Count(relevant.Where(choice => !IsWhole(choice)), 1);
        return
        [
            .. relevant
                .GroupBy(choice => choice.Id)
                .Where(same => same.Count() > 1 || now - same.First().Time < SingleChoiceLife)
                .Select(same => same.Key)
                .OrderByDescending(id => votes[id]),
        ];
    }
}
