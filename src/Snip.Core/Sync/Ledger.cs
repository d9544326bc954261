using System.Globalization;
using Snip.Core.Snippets.Merging;

namespace Snip.Core.Sync;

/// <summary>
/// Which versions of a file's snippets, settings and comments were removed or replaced on purpose. Where an upload can be overwritten,
/// absence proves nothing, and only this does. Each fingerprint counts its turns, odd for present and even for gone, and the higher
/// count wins, so all machines agree in whatever order they learn. The ledger travels in comment lines at the end of the remote file,
/// which keeps the two together through any race.
/// </summary>
internal sealed class Ledger
{
    private const string Marker = "# snip-sync 1:";
    private const string SumKey = "sum=";
    private const int PerLine = 6;

    private readonly SortedDictionary<long, int> turns = [];
    private string? sum;

    /// <summary>Takes a remote file apart into its own text and its ledger.</summary>
    public static (string Text, Ledger Ledger) Split(string stored)
    {
        var (ledger, lines) = (
            new Ledger(),
            stored.Split('\n').ToLookup(line => line.StartsWith(Marker, StringComparison.Ordinal))
        );
        foreach (var entry in lines[true].SelectMany(line => line[Marker.Length..].Split(' ')))
        {
            ledger.sum = entry.StartsWith(SumKey, StringComparison.Ordinal) ? entry : ledger.sum;
            if (
                entry.Split('=') is [var key, var value]
                && long.TryParse(key, NumberStyles.HexNumber, null, out var fingerprint)
                && int.TryParse(value, out var count)
                && count is > 1 and < 1 << 30
            )
            {
                ledger.turns[fingerprint] = count;
            }
        }

        return (string.Join('\n', lines[false]), ledger);
    }

    /// <summary>The last line of an upload, by which <see cref="IsAsUploaded"/> tells a later edit on the website.</summary>
    public static string Seal(IEnumerable<Piece> pieces) => $"{Marker} {Sum(pieces)}\n";

    public bool IsAsUploaded(IEnumerable<Piece> pieces) => sum == Sum(pieces);

    public bool IsGone(long fingerprint) => Turns(fingerprint) % 2 == 0;

    public void Retire(long fingerprint) => Turn(fingerprint, IsGone(fingerprint) ? 0 : 1);

    public void Keep(long fingerprint) => Turn(fingerprint, IsGone(fingerprint) ? 1 : 0);

    /// <summary>Keeps it even against a machine that retires it at the same moment.</summary>
    public void Insist(long fingerprint) => Turn(fingerprint, IsGone(fingerprint) ? 1 : 2);

    public void Absorb(Ledger other) =>
        other.turns.ToList().ForEach(entry => turns[entry.Key] = Math.Max(entry.Value, Turns(entry.Key)));

    /// <summary>Never blank, which the services would take for a deletion.</summary>
    public override string ToString() =>
        string.Concat(
            turns
                .Select(entry => $" {entry.Key:x}={entry.Value}")
                .Chunk(PerLine)
                .DefaultIfEmpty([])
                .Select(line => $"{Marker}{string.Concat(line)}\n")
        );

    private static string Sum(IEnumerable<Piece> pieces) =>
        $"{SumKey}{pieces.Aggregate(0L, (all, piece) => all ^ piece.Fingerprint):x}";

    private int Turns(long fingerprint) => turns.GetValueOrDefault(fingerprint, 1);

    private void Turn(long fingerprint, int times)
    {
        if (times > 0)
        {
            turns[fingerprint] = Turns(fingerprint) + times;
        }
    }
}
