using Snip.Core.Documents;
using Snip.Core.Merging;

namespace Snip.Sync.Recovery;

/// <summary>The past of this machine's copy of one file, by which a restored backup is told from an edit.</summary>
/// <param name="Time">When the last sync looked at the file, in ticks.</param>
/// <param name="Text">The file as that sync left it.</param>
/// <param name="Arrivals">By fingerprint, for everything in that text.</param>
/// <param name="Former">The fingerprints of what the file held earlier and no longer does, newest first.</param>
internal sealed record FileTimeline(long Time, string Text, Dictionary<long, Arrival> Arrivals, List<long> Former)
{
    private const int MostFormerKept = 5000;

    /// <summary>
    /// For a file with no recorded past: its snippets probably came in the order in which they stand.
    /// </summary>
    public static FileTimeline Assume(CollectionDocument lastSynced, long time)
    {
        var arrivals = new Dictionary<long, Arrival>();
        foreach (var item in CollectionContents.Of(lastSynced))
        {
            arrivals[item.Fingerprint] = Arrival.AddedHere(Arrival.UnknownRound, PositionOf(item));
        }

        return new FileTimeline(time, lastSynced.File.Text, arrivals, []);
    }

    public static FileTimeline Read(BinaryReader reader)
    {
        var timeline = new FileTimeline(reader.ReadInt64(), reader.ReadString(), [], []);
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var fingerprint = reader.ReadInt64();
            timeline.Arrivals[fingerprint] = new Arrival(reader.ReadInt32(), reader.ReadBoolean(), reader.ReadInt32());
        }

        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            timeline.Former.Add(reader.ReadInt64());
        }

        return timeline;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Time);
        writer.Write(Text);
        writer.Write(Arrivals.Count);
        foreach (var (fingerprint, arrival) in Arrivals)
        {
            writer.Write(fingerprint);
            writer.Write(arrival.Round);
            writer.Write(arrival.BySync);
            writer.Write(arrival.Position);
        }

        writer.Write(Former.Count);
        Former.ForEach(writer.Write);
    }

    /// <summary>The timeline after one more sync.</summary>
    /// <param name="last">This timeline's text.</param>
    /// <param name="found">The file as the sync found it.</param>
    /// <param name="merged">The file as the sync leaves it.</param>
    /// <param name="remote">The remote's file before the sync.</param>
    public FileTimeline After(
        CollectionDocument last,
        CollectionDocument found,
        CollectionDocument merged,
        CollectionDocument remote,
        int round
    )
    {
        // What is new here and yet known to the remote came by syncs that are forgotten, in an order that nobody knows.
        var syncedBefore = new Lazy<HashSet<MergeItem>>(() =>
            [.. MergeItemOrigins.Find(CollectionContents.Of(found), CollectionContents.Of(remote)).Keys]
        );
        Arrival FoundHere(MergeItem item) =>
            syncedBefore.Value.Contains(item) ? Arrival.NoLaterThan(round) : Arrival.AddedHere(round, PositionOf(item));

        var beforeSync = Follow(last, found, round, FoundHere);
        var afterSync = beforeSync.Follow(found, merged, round, _ => Arrival.WithSync(round));
        return afterSync with { Time = DateTime.UtcNow.Ticks };
    }

    private static int PositionOf(MergeItem item) => item.IsSnippet ? item.Position : 0;

    // An edited snippet keeps the arrival of its first version.
    private FileTimeline Follow(
        CollectionDocument from,
        CollectionDocument to,
        int round,
        Func<MergeItem, Arrival> newArrival
    )
    {
        if (from.File.Text == to.File.Text)
        {
            return this;
        }

        var items = CollectionContents.Of(to);
        var origins = MergeItemOrigins.Find(items, CollectionContents.Of(from));
        var arrivals = new Dictionary<long, Arrival>();
        var wasHereOnce = Former.ToHashSet();
        foreach (var item in items)
        {
            if (origins.TryGetValue(item, out var origin))
            {
                arrivals[item.Fingerprint] = Arrivals.GetValueOrDefault(origin.Fingerprint);
            }
            else
            {
                var isBack = wasHereOnce.Contains(item.Fingerprint);
                arrivals[item.Fingerprint] = isBack ? Arrival.NoLaterThan(round) : newArrival(item);
            }
        }

        var former = Arrivals.Keys.Union(Former).Where(fingerprint => !arrivals.ContainsKey(fingerprint));
        return new FileTimeline(Time, to.File.Text, arrivals, [.. former.Take(MostFormerKept)]);
    }
}
