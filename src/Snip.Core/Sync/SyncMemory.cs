using Snip.Core.Platform;

namespace Snip.Core.Sync;

/// <summary>What one file was at the last sync. A missing file has the text "".</summary>
/// <param name="Ancestor">The text against which changes are told.</param>
/// <param name="Ledger">Where there is no history: the ledger so far.</param>
/// <param name="Remote">Where there is no history: the text that the remote was last known to have.</param>
/// <param name="Retired">
/// Where there is no history: the snippets lately replaced here, as a list in YAML, for merging field
/// by field after a race.
/// </param>
internal sealed record FileMemory(string Ancestor, string Ledger = "", string Remote = "", string Retired = "");

/// <summary>The last synced state of one connection. Without it, a sync removes nothing.</summary>
internal sealed record SyncMemory(long Time, string Revision, Dictionary<string, FileMemory> Files)
{
    private const string Format = "snip sync 1";

    /// <summary>A push whose fate is not known yet. If the remote turns out to have it, its files are the ancestors.</summary>
    public SyncMemory? Sent { get; init; }

    public static SyncMemory None => new(0, "", []);

    public static SyncMemory Load(string folder)
    {
        var path = Path.Combine(folder, "memory");
        try
        {
            using var reader = new BinaryReader(File.OpenRead(path));
            return reader.ReadString() == Format ? Read(reader) : None;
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

    public AtomicFile Prepare(string folder)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Format);
        Write(writer);
        AtomicFile.Sweep(folder, TimeSpan.Zero);
        return AtomicFile.Prepare(Path.Combine(folder, "memory"), bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    public void Save(string folder)
    {
        using var draft = Prepare(folder);
        draft.Commit();
    }

    private static SyncMemory Read(BinaryReader reader) =>
        new(
            reader.ReadInt64(),
            reader.ReadString(),
            Enumerable
                .Range(0, Math.Max(0, reader.ReadInt32()))
                .ToDictionary(
                    _ => reader.ReadString(),
                    _ => new FileMemory(
                        reader.ReadString(),
                        reader.ReadString(),
                        reader.ReadString(),
                        reader.ReadString()
                    )
                )
        )
        {
            Sent = reader.ReadBoolean() ? Read(reader) : null,
        };

    private void Write(BinaryWriter writer)
    {
        writer.Write(Time);
        writer.Write(Revision);
        writer.Write(Files.Count);
        foreach (var (name, file) in Files)
        {
            Array.ForEach([name, file.Ancestor, file.Ledger, file.Remote, file.Retired], writer.Write);
        }

        writer.Write(Sent is not null);
        Sent?.Write(writer);
    }
}
