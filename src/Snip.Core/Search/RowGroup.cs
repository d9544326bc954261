namespace Snip.Core.Search;

/// <summary>Whose rows they are. Among rows that match alike, this is the order.</summary>
public enum Origin
{
    Own,
    History,
    Public,
}

/// <summary>Rows that match alike, best first. An entry is not made until it is asked for.</summary>
public sealed record RowGroup(Match Match, Origin Origin, int Count, Func<int, Entry> EntryAt)
{
    /// <summary>The <see cref="Pin"/> of the snippets that have the query for a name.</summary>
    public const int Named = -1;

    /// <summary>
    /// Set for rows that go above all others, however they match: the row's place among those that were chosen for
    /// this query before, or <see cref="Named"/>.
    /// </summary>
    public int? Pin { get; init; }

    public bool IsComplete => Match >= Match.Guessed;

    public RowGroup Take(int count) => this with { Count = Math.Clamp(count, 0, Count) };

    public RowGroup Skip(int count) =>
        count <= 0 ? this : this with { Count = Math.Max(0, Count - count), EntryAt = at => EntryAt(count + at) };
}
