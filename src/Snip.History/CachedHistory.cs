using System.IO.Hashing;
using System.Runtime.InteropServices;
using Snip.Core.Search.Index;
using Snip.Platform;
using Snip.Shells;

namespace Snip.History;

/// <summary>
/// The distinct commands of some histories, up to a mark in each. Its file holds a search index, then the counts and
/// marks, then a footer.
/// </summary>
/// <param name="Runs">One for each row of the index.</param>
/// <param name="Sequence">As in <see cref="CommandTally"/>.</param>
internal sealed record CachedHistory(
    string Path,
    CollectionIndex Index,
    RunCounts[] Runs,
    int[] Sequence,
    IReadOnlyList<HistoryMark> Marks
)
{
    // The index's length, and a checksum of all between the index and that checksum.
    private const int FooterBytes = 2 * sizeof(long);

    // A newer snip may know more secrets or write another layout, so it trusts only its own cache.
    internal static long ProgramTime => FileStamp.Of(Environment.ProcessPath ?? "")?.Modified ?? 0;

    /// <summary>Where the manual's words for the commands in a cache are kept.</summary>
    public static string ManualPath(string path) => path + ".manual";

    /// <summary>Reads the histories, and stores the result if it can.</summary>
    public static CachedHistory Build(IEnumerable<GrowingHistory> histories, string path, HiddenCommands hidden)
    {
        var marks = new List<HistoryMark>();
        IEnumerable<CommandRun> Commands(GrowingHistory history)
        {
            var read = history.ReadAll();
            marks.Add(read.Mark);
            return read.Commands;
        }

        var tally = CommandTally.Of(histories.SelectMany(Commands), hidden);
        var buildTime = DateTime.UtcNow.Ticks;
        var bytes = IndexBuilder.Build(tally.Content, StampOf(buildTime));
        var index = new CollectionIndex(HistoryCatalog.Collection, new IndexPages(bytes));
        var built = new CachedHistory(path, index, tally.Runs, tally.Sequence, marks);
        IndexCache.TryStore(path, built.ToBytes(bytes, buildTime, hidden));
        return built;
    }

    /// <summary>Null if the file is missing, damaged, from another snip, or other commands were hidden.</summary>
    public static CachedHistory? Read(string path, HiddenCommands hidden)
    {
        var file = new FileRanges(path);
        var footerStart = file.Length - FooterBytes;
        if (footerStart < 0 || file.Read(footerStart, FooterBytes) is not { Length: FooterBytes } footer)
        {
            return null;
        }

        // The index checks its own pages as they are read.
        var indexLength = BitConverter.ToInt64(footer);
        var rest = indexLength >= 0 && indexLength < footerStart ? file.Read(indexLength, int.MaxValue) : [];
        var checksum = BitConverter.ToUInt64(footer, sizeof(long));
        if (rest.Length < FooterBytes || XxHash3.HashToUInt64(rest.AsSpan(..^sizeof(long))) != checksum)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(rest));
        var isCurrent = reader.ReadInt64() == ProgramTime && reader.ReadUInt64() == hidden.Fingerprint;
        return isCurrent ? Read(reader, path, hidden) : null;
    }

    private static CachedHistory? Read(BinaryReader reader, string path, HiddenCommands hidden)
    {
        var stamp = StampOf(reader.ReadInt64());
        var sequence = new int[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(sequence.AsSpan()));
        var runs = new RunCounts[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(runs.AsSpan()));
        var marks = new HistoryMark[reader.ReadInt32()];
        for (var at = 0; at < marks.Length; at++)
        {
            marks[at] = ReadMark(reader);
        }

        // The stamp makes sure that the index is the one that these counts were written with.
        return IndexPages.Map(path, stamp, () => ReplaceDamagedIndex(path, marks, stamp, hidden)) is { } pages
            ? new CachedHistory(path, new CollectionIndex(HistoryCatalog.Collection, pages), runs, sequence, marks)
            : null;
    }

    private static HistoryMark ReadMark(BinaryReader reader) =>
        new(
            Path: reader.ReadString(),
            Start: reader.ReadInt64(),
            End: reader.ReadInt64(),
            Hash: reader.ReadUInt64(),
            Format: NamedFormat(reader.ReadString())
        );

    private static HistoryFormat? NamedFormat(string name) =>
        HistoryFormat.All.FirstOrDefault(format => format.GetType().Name == name);

    private static byte[] ReplaceDamagedIndex(string path, HistoryMark[] marks, FileStamp stamp, HiddenCommands hidden)
    {
        HistoryCache.Remove(path);
        var tally = CommandTally.Of(
            marks.SelectMany(mark => GrowingHistory.Of(mark).Read(mark.Start, mark.End)),
            hidden
        );
        return IndexBuilder.Build(tally.Content, stamp);
    }

    private static FileStamp StampOf(long buildTime) => default(FileStamp) with { Modified = buildTime };

    private ReadOnlySpan<byte> ToBytes(byte[] index, long buildTime, HiddenCommands hidden)
    {
        const int RoomForMarks = 4096;
        var runs = MemoryMarshal.AsBytes(Runs.AsSpan());
        var sequence = MemoryMarshal.AsBytes(Sequence.AsSpan());
        using var bytes = new MemoryStream(index.Length + runs.Length + sequence.Length + RoomForMarks);
        using var writer = new BinaryWriter(bytes);
        writer.Write(index);
        writer.Write(ProgramTime);
        writer.Write(hidden.Fingerprint);
        writer.Write(buildTime);
        writer.Write(Sequence.Length);
        writer.Write(sequence);
        writer.Write(Runs.Length);
        writer.Write(runs);
        writer.Write(Marks.Count);
        foreach (var mark in Marks)
        {
            writer.Write(mark.Path);
            writer.Write(mark.Start);
            writer.Write(mark.End);
            writer.Write(mark.Hash);
            writer.Write(mark.Format?.GetType().Name ?? "");
        }

        writer.Write((long)index.Length);
        writer.Write(XxHash3.HashToUInt64(bytes.GetBuffer().AsSpan(index.Length..(int)bytes.Length)));
        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
    }
}
