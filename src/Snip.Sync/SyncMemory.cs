using Snip.Platform;
using Snip.Sync.Recovery;

namespace Snip.Sync;

/// <summary>What one file was at the last sync. A missing file has the text "".</summary>
/// <param name="Ancestor">The text against which changes are told.</param>
/// <param name="Ledger">Where there is no history: the ledger so far.</param>
/// <param name="Remote">Where there is no history: the text that the remote was last known to have.</param>
/// <param name="Retired">
/// Where there is no history: the snippets lately replaced here, as a YAML list, to merge edits after a race.
/// </param>
internal sealed record FileMemory(string Ancestor, string Ledger = "", string Remote = "", string Retired = "");

/// <summary>The last synced state of one connection. Without it, a sync removes nothing.</summary>
internal sealed record SyncMemory(long Time, string Revision, Dictionary<string, FileMemory> Files)
{
    private const string Format = "snip sync 1";
    private const string FileName = "memory";

    /// <summary>A push whose fate is not known yet. If the remote has it, its files are the ancestors.</summary>
    public SyncMemory? Sent { get; init; }

    /// <summary>The number of the last sync, counting from 1.</summary>
    public int Round { get; init; }

    public Dictionary<string, FileTimeline> Timelines { get; init; } = [];

    public static SyncMemory None => new(0, "", []);

    public static SyncMemory Load(string folder)
    {
        try
        {
            using var reader = new BinaryReader(File.OpenRead(Path.Combine(folder, FileName)));
            return reader.ReadString() == Format ? ReadTimelines(reader, Read(reader)) : None;
        }
        catch (Exception missing)
            when (missing
                    is FileNotFoundException
                        or DirectoryNotFoundException
                        or EndOfStreamException
                        or FormatException
            )
        {
            return None;
        }
    }

    /// <summary>The memory to merge by: that of the latest sync whose revision the remote still has.</summary>
    public SyncMemory AsKnownTo(IRemoteHistory? history)
    {
        if (history is null)
        {
            return this;
        }

        if (Sent is not null && history.Contains(Sent.Revision))
        {
            return Sent with { Round = Round, Timelines = Timelines };
        }

        // A history that was rewritten or made anew says nothing about what was removed.
        return history.Contains(Revision) ? this : None with { Round = Round, Timelines = Timelines };
    }

    /// <summary>A copy for the next sync to fill in.</summary>
    public SyncMemory Next(string revision) =>
        new(DateTime.UtcNow.Ticks, revision, new(Files)) { Round = Round + 1, Timelines = new(Timelines) };

    public AtomicFile Prepare(string folder)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Format);
        Write(writer);
        WriteTimelines(writer);
        AtomicFile.Sweep(folder, TimeSpan.Zero);
        return AtomicFile.Prepare(Path.Combine(folder, FileName), bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    public void Save(string folder)
    {
        using var draft = Prepare(folder);
        draft.Commit();
    }

    private static SyncMemory Read(BinaryReader reader)
    {
        var memory = new SyncMemory(reader.ReadInt64(), reader.ReadString(), []);
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var name = reader.ReadString();
            memory.Files[name] = new FileMemory(
                Ancestor: reader.ReadString(),
                Ledger: reader.ReadString(),
                Remote: reader.ReadString(),
                Retired: reader.ReadString()
            );
        }

        return reader.ReadBoolean() ? memory with { Sent = Read(reader) } : memory;
    }

    // The timelines come last, where snip 1.0 neither writes nor reads.
    private static SyncMemory ReadTimelines(BinaryReader reader, SyncMemory memory)
    {
        if (reader.BaseStream.Position == reader.BaseStream.Length)
        {
            return memory with { Round = Arrival.FirstRound };
        }

        var round = reader.ReadInt32();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var name = reader.ReadString();
            memory.Timelines[name] = FileTimeline.Read(reader);
        }

        return memory with
        {
            Round = round,
        };
    }

    private void Write(BinaryWriter writer)
    {
        writer.Write(Time);
        writer.Write(Revision);
        writer.Write(Files.Count);
        foreach (var (name, file) in Files)
        {
            writer.Write(name);
            writer.Write(file.Ancestor);
            writer.Write(file.Ledger);
            writer.Write(file.Remote);
            writer.Write(file.Retired);
        }

        writer.Write(Sent is not null);
        Sent?.Write(writer);
    }

    private void WriteTimelines(BinaryWriter writer)
    {
        writer.Write(Round);
        writer.Write(Timelines.Count);
        foreach (var (name, timeline) in Timelines)
        {
            writer.Write(name);
            timeline.Write(writer);
        }
    }
}
