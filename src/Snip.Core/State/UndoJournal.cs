using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Core.State;

/// <summary>A file before and after a change; null where it did not exist.</summary>
public sealed record FileChange(string Path, byte[]? Before, byte[]? After)
{
    public static bool Same(byte[]? left, byte[]? right) =>
        left is null || right is null ? left == right : left.AsSpan().SequenceEqual(right);
}

public enum ChangeKind
{
    /// <summary>An add, edit, removal or import.</summary>
    ByUser,
    Sync,
}

/// <param name="Summary">What `undo` calls it, such as "add 'List files'".</param>
public sealed record UndoStep(ChangeKind Kind, string Summary, IReadOnlyList<FileChange> Files);

/// <summary>The last changes to one library, a numbered file each. Used only under that library's lock.</summary>
public sealed class UndoJournal
{
    /// <summary>The file has no field for a step's kind, so a sync is stored under this summary.</summary>
    public const string SyncSummary = "sync";

    private const string Format = "snip undo 1";
    private const int MostSteps = 100;
    private const long MostBytes = 512 * 1024 * 1024;

    // Stored in place of the length of a file that did not exist.
    private const int NoFile = -1;

    // A change this recent probably set off the background sync, and is what the user would mean to undo.
    private static readonly TimeSpan JustNow = TimeSpan.FromMinutes(2);

    private readonly string folder;

    private UndoJournal(AppPaths paths, string name) => folder = Path.Combine(new LibraryState(paths).Folder, name);

    /// <summary>Whether a file held just these bytes before or after a step that is older than this time.</summary>
    public static bool HasSeen(AppPaths paths, string path, byte[]? bytes, DateTime before)
    {
        var steps = OfChanges(paths).NewestFirst().Concat(OfUndos(paths).NewestFirst());
        return steps
            .Where(step => step.LastWriteTimeUtc < before)
            .SelectMany(step => ReadIfSound(step)?.Files ?? [])
            .Where(file => file.Path == path)
            .Any(file => FileChange.Same(file.Before, bytes) || FileChange.Same(file.After, bytes));
    }

    /// <summary>What `undo` takes back.</summary>
    internal static UndoJournal OfChanges(AppPaths paths) => new(paths, "undo");

    /// <summary>What `redo` takes back. Each step is an undo, under the summary of the change that it undid.</summary>
    internal static UndoJournal OfUndos(AppPaths paths) => new(paths, "redo");

    internal void Record(UndoStep step) => Add(step, isBackground: false);

    /// <param name="started">When the sync began. What it has done for other remotes since is part of the step.</param>
    /// <param name="isBackground">
    /// A background step, such as the sync after an `add`. It is filed before a step of the last two minutes, so that
    /// the next `undo` takes back the `add`.
    /// </param>
    internal void RecordSync(UndoStep step, DateTime started, bool isBackground)
    {
        // In the background, the step for the last remote may have been filed below the user's newest.
        var last = NewestFirst().Take(2).FirstOrDefault(file => file.LastWriteTimeUtc >= started);
        var pathsNow = step.Files.Select(file => file.Path).ToHashSet();
        if (
            last is not null
            && ReadIfSound(last) is { Kind: ChangeKind.Sync } earlier
            && !pathsNow.Overlaps(earlier.Files.Select(file => file.Path))
        )
        {
            Write(last.FullName, step with { Files = [.. earlier.Files, .. step.Files] });
        }
        else
        {
            Add(step, isBackground);
        }
    }

    internal UndoStep? Last()
    {
        if (NewestFirst() is not [var last, ..])
        {
            return null;
        }

        return ReadIfSound(last)
            ?? throw new SnipException(
                $"the undo copy {last.FullName} is damaged; delete it to reach the changes before it"
            );
    }

    internal void DropLast() => Files.Delete(NewestFirst()[0].FullName);

    /// <returns>The size of the file.</returns>
    private static long Write(string path, UndoStep step)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Format);
        writer.Write(step.Summary);
        writer.Write(step.Files.Count);
        foreach (var file in step.Files)
        {
            writer.Write(file.Path);
            foreach (var content in (byte[]?[])[file.Before, file.After])
            {
                writer.Write(content?.Length ?? NoFile);
                writer.Write(content ?? []);
            }
        }

        AtomicFile.Write(path, bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        return bytes.Length;
    }

    private static UndoStep? ReadIfSound(FileInfo file)
    {
        using var reader = new BinaryReader(file.OpenRead());
        try
        {
            return ReadStep(reader);
        }
        catch (Exception damage) when (damage is IOException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private static UndoStep ReadStep(BinaryReader reader)
    {
        if (reader.ReadString() != Format)
        {
            throw new FormatException();
        }

        var summary = reader.ReadString();
        var count = reader.ReadInt32();
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var files = new List<FileChange>();
        while (files.Count < count)
        {
            var path = reader.ReadString();
            var before = ReadContent(reader);
            var after = ReadContent(reader);
            files.Add(new FileChange(path, before, after));
        }

        var kind = summary == SyncSummary ? ChangeKind.Sync : ChangeKind.ByUser;
        return new UndoStep(kind, summary, files);
    }

    private static byte[]? ReadContent(BinaryReader reader)
    {
        var length = reader.ReadInt32();
        if (length <= NoFile)
        {
            return null;
        }

        if (length > reader.BaseStream.Length - reader.BaseStream.Position)
        {
            throw new EndOfStreamException();
        }

        return reader.ReadBytes(length);
    }

    private void Add(UndoStep step, bool isBackground)
    {
        var steps = NewestFirst();
        var number = steps.Count == 0 ? 1 : long.Parse(steps[0].Name) + 1;
        if (isBackground && steps is [var last, ..] && DateTime.UtcNow - last.LastWriteTimeUtc < JustNow)
        {
            // The newest step moves up, and this one takes its number.
            using var asOwner = HomeOwner.ActAt(folder);
            last.MoveTo(Path.Combine(folder, $"{number:D10}"));
            number--;
        }

        AtomicFile.Sweep(folder, TimeSpan.Zero);
        var total = Write(Path.Combine(folder, $"{number:D10}"), step);
        foreach (var (index, old) in steps.Index())
        {
            total += old.Length;
            if (index + 1 >= MostSteps || total > MostBytes)
            {
                Files.Delete(old.FullName);
            }
        }
    }

    private List<FileInfo> NewestFirst()
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var steps = new DirectoryInfo(folder)
            .GetFiles()
            .Where(file => file.Name.Length == 10 && file.Name.All(char.IsAsciiDigit));
        return [.. steps.OrderByDescending(file => file.Name, StringComparer.Ordinal)];
    }
}
