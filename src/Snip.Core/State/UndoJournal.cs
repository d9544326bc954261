using Snip.Core.Platform;
using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>A file before and after a change; null where it did not exist.</summary>
public sealed record FileChange(string Path, byte[]? Before, byte[]? After)
{
    public static bool Same(byte[]? left, byte[]? right) =>
        left is null || right is null ? left == right : left.AsSpan().SequenceEqual(right);
}

public sealed record UndoStep(string Summary, IReadOnlyList<FileChange> Files)
{
    public const string Sync = "sync";
}

/// <summary>The last changes to one library, a numbered file each. Used only under that library's lock.</summary>
public sealed class UndoJournal(AppPaths paths)
{
    private const string Format = "snip undo 1";
    private const int MostSteps = 100;
    private const long MostBytes = 512 << 20;

    private readonly string folder = Path.Combine(new LibraryState(paths).Folder, "undo");

    /// <param name="isUnseen">
    /// Goes beneath a step of the last minutes, which set it off and which the next `undo` is meant for.
    /// </param>
    public void Record(UndoStep step, bool isUnseen)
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
                writer.Write(content?.Length ?? -1);
                writer.Write(content ?? []);
            }
        }

        var steps = NewestFirst();
        var number = steps.Count == 0 ? 1 : long.Parse(steps[0].Name) + 1;
        if (isUnseen && steps is [var last, ..] && DateTime.UtcNow - last.LastWriteTimeUtc < TimeSpan.FromMinutes(2))
        {
            last.MoveTo(Path.Combine(folder, $"{number--:D10}"));
        }

        AtomicFile.Sweep(folder, TimeSpan.Zero);
        AtomicFile.Write(Path.Combine(folder, $"{number:D10}"), bytes.GetBuffer().AsSpan(0, (int)bytes.Length));

        var total = bytes.Length;
        foreach (var (index, old) in steps.Index())
        {
            total += old.Length;
            if (index + 1 >= MostSteps || total > MostBytes)
            {
                old.Delete();
            }
        }
    }

    public UndoStep? Last()
    {
        if (NewestFirst() is not [var last, ..])
        {
            return null;
        }

        using var reader = new BinaryReader(last.OpenRead());
        byte[]? Content() =>
            reader.ReadInt32() is >= 0 and var length
                ? length <= last.Length && reader.ReadBytes(length) is var bytes && bytes.Length == length
                    ? bytes
                    : throw new EndOfStreamException()
                : null;

        try
        {
            return reader.ReadString() == Format
                ? new UndoStep(
                    reader.ReadString(),
                    [
                        .. Enumerable
                            .Range(0, reader.ReadInt32())
                            .Select(_ => new FileChange(reader.ReadString(), Content(), Content())),
                    ]
                )
                : throw new FormatException();
        }
        catch (Exception damage) when (damage is IOException or FormatException or ArgumentException)
        {
            throw new SnipException(
                $"the undo copy {last.FullName} is damaged; delete it to undo the changes before it",
                damage
            );
        }
    }

    public void DropLast() => NewestFirst()[0].Delete();

    private List<FileInfo> NewestFirst() =>
        Directory.Exists(folder)
            ?
            [
                .. new DirectoryInfo(folder)
                    .GetFiles()
                    .Where(file => file.Name.Length == 10 && file.Name.All(char.IsAsciiDigit))
                    .OrderByDescending(file => file.Name, StringComparer.Ordinal),
            ]
            : [];
}
