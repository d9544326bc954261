using System.IO.Hashing;
using Snip.Platform;
using Snip.Shells;

namespace Snip.History;

/// <summary>Reads a history in parts, so that a line added to it costs only that line.</summary>
/// <param name="knownFormat">Spares the milliseconds that it takes to tell the format.</param>
internal sealed class GrowingHistory(HistorySource source, HistoryFormat? knownFormat = null)
{
    private const int MostBytes = HistoryReader.MostBytes;
    private const int SampleBytes = HistoryFormat.SampleBytes;

    private readonly FileRanges file = new(source.Path);
    private HistoryFormat? format = knownFormat;

    public string Path => source.Path;

    public long Length => file.Length;

    private HistoryFormat Format => format ??= HistoryFormat.Of(Path, file.Read(0, SampleBytes));

    // UTF-16 starts with one of these bytes. It is read whole, since a later part of it would not tell its encoding.
    private bool IsWide => file.Read(0, 1) is [0xFF or 0xFE];

    public static GrowingHistory Of(HistoryMark mark) => new(new HistorySource(mark.Path), mark.Format);

    /// <summary>The complete entries. Of a huge file, only those near its end.</summary>
    public MarkedCommands ReadAll()
    {
        if (source.IsDatabase)
        {
            using var database = new HistoryDatabase(Path);
            var rows = new HistoryMark(Path, 0, database.LastRow, database.Fingerprint(database.LastRow));
            return new MarkedCommands(database.Commands(), rows);
        }

        var start = LineStartNearEnd(MostBytes);
        var bytes = file.Read(start, MostBytes);
        Array.Resize(ref bytes, IsWide ? bytes.Length : Format.EndOfLastEntry(bytes));
        var settledFormat = bytes.Length >= SampleBytes ? Format : null;
        var mark = new HistoryMark(Path, start, start + bytes.Length, XxHash3.HashToUInt64(bytes), settledFormat);
        return new MarkedCommands(Parse(bytes), mark);
    }

    /// <summary>The same, with a last entry that has no line end yet.</summary>
    public List<CommandRun> ReadToEnd() =>
        Read(LineStartNearEnd(MostBytes), source.IsDatabase ? long.MaxValue : Length);

    /// <summary>The commands between two ends, such as those of a mark.</summary>
    public List<CommandRun> Read(long start, long end)
    {
        if (source.IsDatabase)
        {
            using var database = new HistoryDatabase(Path);
            return database.Commands(upTo: end);
        }

        return Parse(file.Read(start, (int)(end - start)));
    }

    /// <summary>The commands that were added since; null if anything before the mark has changed.</summary>
    public List<CommandRun>? ReadAfter(HistoryMark mark)
    {
        if (source.IsDatabase)
        {
            using var database = new HistoryDatabase(Path);
            var isUnchanged = database.Fingerprint(mark.End) == mark.Hash;
            return isUnchanged ? database.Commands(after: mark.End) : null;
        }

        if (IsWide && Length != mark.End)
        {
            return null;
        }

        return file.Hash(mark.Start, mark.End) == mark.Hash ? Parse(file.Read(mark.End, MostBytes)) : null;
    }

    /// <summary>The commands in about so many bytes at the end. None of a database or UTF-16.</summary>
    public List<CommandRun> ReadLatest(int byteCount)
    {
        if (source.IsDatabase || IsWide)
        {
            return [];
        }

        var start = LineStartNearEnd(byteCount);
        var commands = Parse(file.Read(start, byteCount));

        // The first one may be the rest of a longer entry.
        return start > 0 ? [.. commands.Skip(1)] : commands;
    }

    private long LineStartNearEnd(int byteCount)
    {
        var start = Length - byteCount;
        if (start <= 0)
        {
            return 0;
        }

        var lineEnd = file.Read(start, SampleBytes).AsSpan().IndexOf((byte)'\n');
        return start + lineEnd + 1;
    }

    private List<CommandRun> Parse(byte[] bytes) => bytes.Length == 0 ? [] : HistoryReader.Parse(bytes, Format);
}
