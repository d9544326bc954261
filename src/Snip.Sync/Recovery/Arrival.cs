namespace Snip.Sync.Recovery;

/// <summary>When a snippet, setting or comment first stood in this machine's copy of a file.</summary>
/// <param name="Round">The number of the sync that first saw it.</param>
/// <param name="BySync">That sync brought it, so it came after all that was added here before the sync.</param>
/// <param name="Position">Orders what was added here between two syncs, since new snippets go at the end.</param>
internal readonly record struct Arrival(int Round, bool BySync, int Position) : IComparable<Arrival>
{
    /// <summary>For what was synced by a release that kept no arrivals.</summary>
    public const int UnknownRound = 0;

    public const int FirstRound = 1;

    private const int NoPosition = -1;

    /// <summary>Whether a backup that has this cannot be from before its arrival.</summary>
    public bool DatesABackup => Position != NoPosition;

    /// <summary>For what came with this sync at the latest, but may have been here at any time before.</summary>
    public static Arrival NoLaterThan(int round) => new(round, BySync: true, NoPosition);

    /// <summary>All that one sync brings is written at the same moment.</summary>
    public static Arrival WithSync(int round) => new(round, BySync: true, Position: 0);

    public static Arrival AddedHere(int round, int position) => new(round, BySync: false, position);

    public int CompareTo(Arrival other) =>
        (Round, BySync, Position).CompareTo((other.Round, other.BySync, other.Position));

    /// <summary>Whether any backup that has this would also have the other, which is in another file.</summary>
    public bool IsKnownNoOlderThan(Arrival other)
    {
        if (Round != other.Round)
        {
            return Round > other.Round;
        }

        // Positions in two files cannot be compared.
        return BySync;
    }
}
