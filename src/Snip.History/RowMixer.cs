using Snip.Core.Search;

namespace Snip.History;

/// <summary>Puts the library's matches and the history's in one order.</summary>
public static class RowMixer
{
    /// <summary>The picker has room for this many rows in any but a very low window.</summary>
    private const int FirstScreen = 8;

    /// <summary>So many of those are kept for the kind of row that comes second.</summary>
    private const int Few = 3;

    /// <summary>Where that kind matches as typed, it gets this many before the other goes on.</summary>
    private const int Several = 5;

    /// <param name="above">The rows that are above these.</param>
    public static List<RowGroup> InOrder(List<RowGroup> groups, SearchResults above)
    {
        // A history has a partial match for nearly anything, so those are shown only beside other guesses.
        var anyAsTyped = above.Groups.Concat(groups).Any(group => group is { Match: Match.AsTyped, Count: > 0 });
        return
        [
            .. groups
                .Where(group => !anyAsTyped || group is not { IsComplete: false, Pin: null, Origin: Origin.History })
                .OrderBy(group => group.Pin ?? int.MaxValue)
                .ThenByDescending(group => (int)group.Match)
                .ThenBy(group => (int)group.Origin),
        ];
    }

    /// <summary>Where snippets or history would fill the first screen, brings the best of the other onto it.</summary>
    /// <param name="rowsAbove">So many rows of the screen are taken already.</param>
    internal static List<RowGroup> Share(List<RowGroup> groups, int rowsAbove)
    {
        var leader = groups.Find(group => group.Pin is null);
        var at = groups.FindIndex(group => group is { Pin: null, IsComplete: true } && IsOtherKind(group, leader!));
        if (at < 0)
        {
            return groups;
        }

        var other = groups[at];
        var before = new SearchResults(groups[..at]);
        var room = FirstScreen - rowsAbove - Math.Min(Few, other.Count);
        var raised = other.Match == Match.AsTyped ? Several : Few;
        return
        [
            .. before.Before(room),
            other.Take(raised),
            .. before.From(room),
            other.Skip(raised),
            .. groups[(at + 1)..],
        ];
    }

    private static bool IsOtherKind(RowGroup one, RowGroup other) =>
        one.Origin == Origin.History ? other.Origin != Origin.History : other.Origin == Origin.History;
}
