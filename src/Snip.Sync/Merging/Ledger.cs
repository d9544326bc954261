using System.Globalization;
using Snip.Core.Merging;

namespace Snip.Sync.Merging;

/// <summary>
/// Which versions of a file's snippets, settings and comments were removed or replaced on purpose. It travels in
/// comment lines at the end of the remote file, so that no race can part the two.
/// </summary>
/// <remarks>
/// Each fingerprint has a count, which starts at 1 and goes up with every removal and every return: odd is present,
/// even is gone. Of two counts the higher wins, so all machines agree in whatever order they learn of them.
/// </remarks>
internal sealed class Ledger
{
    private const string Marker = "# snip-sync 1:";
    private const string SumKey = "sum=";
    private const int EntriesPerLine = 6;
    private const int FirstCount = 1;
    private const int HighestCount = 1 << 30;

    private readonly SortedDictionary<long, int> counts = [];
    private string? sum;

    /// <summary>Takes a remote file apart into its own text and its ledger.</summary>
    public static (string Text, Ledger Ledger) Split(string stored)
    {
        var ledger = new Ledger();
        var text = new List<string>();
        foreach (var line in stored.Split('\n'))
        {
            if (line.StartsWith(Marker, StringComparison.Ordinal))
            {
                Array.ForEach(line[Marker.Length..].Split(' '), ledger.ReadEntry);
            }
            else
            {
                text.Add(line);
            }
        }

        return (string.Join('\n', text), ledger);
    }

    /// <summary>An upload's last line, by which <see cref="IsAsUploaded"/> tells a later edit on the website.</summary>
    public static string Seal(IEnumerable<MergeItem> items) => $"{Marker} {Sum(items)}\n";

    public bool IsAsUploaded(IEnumerable<MergeItem> items) => sum == Sum(items);

    public bool IsGone(long fingerprint) => CountOf(fingerprint) % 2 == 0;

    public void MarkGone(long fingerprint)
    {
        if (!IsGone(fingerprint))
        {
            Raise(fingerprint);
        }
    }

    public void MarkPresent(long fingerprint)
    {
        if (IsGone(fingerprint))
        {
            Raise(fingerprint);
        }
    }

    /// <summary>Counts past a removal that another machine may be making at this moment.</summary>
    public void InsistOnPresent(long fingerprint)
    {
        MarkGone(fingerprint);
        MarkPresent(fingerprint);
    }

    public void Absorb(Ledger other)
    {
        foreach (var (fingerprint, count) in other.counts)
        {
            counts[fingerprint] = Math.Max(count, CountOf(fingerprint));
        }
    }

    public Ledger Copy()
    {
        var copy = new Ledger();
        copy.Absorb(this);
        return copy;
    }

    /// <summary>Never blank, which the services would take for a deletion.</summary>
    public override string ToString()
    {
        var entries = counts.Select(entry => $" {entry.Key:x}={entry.Value}");
        var lines = entries.Chunk(EntriesPerLine).DefaultIfEmpty([]);
        return string.Concat(lines.Select(line => $"{Marker}{string.Concat(line)}\n"));
    }

    private static string Sum(IEnumerable<MergeItem> items) =>
        $"{SumKey}{items.Aggregate(0L, (all, item) => all ^ item.Fingerprint):x}";

    private void ReadEntry(string entry)
    {
        if (entry.StartsWith(SumKey, StringComparison.Ordinal))
        {
            sum = entry;
        }
        else if (
            entry.Split('=') is [var key, var value]
            && long.TryParse(key, NumberStyles.HexNumber, null, out var fingerprint)
            && int.TryParse(value, out var count)
            && count is > FirstCount and < HighestCount
        )
        {
            counts[fingerprint] = count;
        }
    }

    private int CountOf(long fingerprint) => counts.GetValueOrDefault(fingerprint, FirstCount);

    private void Raise(long fingerprint) => counts[fingerprint] = CountOf(fingerprint) + 1;
}
