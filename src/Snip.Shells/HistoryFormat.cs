namespace Snip.Shells;

/// <param name="Line">Where it starts, counted from 1 in the bytes that were read.</param>
/// <param name="Time">When it ran, in seconds since 1970; 0 if the file does not say.</param>
public readonly record struct HistoryEntry(string Command, int Line, long Time = 0);

/// <summary>What a history file's usual path depends on.</summary>
/// <param name="Data">The XDG data folder.</param>
/// <param name="Variable">Gives an environment variable's value, or null.</param>
public sealed record HistoryFolders(string Home, string Data, Func<string, string?> Variable)
{
    public string State => Variable("XDG_STATE_HOME") ?? Path.Combine(Home, ".local/state");
}

/// <summary>Where one shell keeps its history, and how it writes it.</summary>
public abstract class HistoryFormat
{
    /// <summary>So much of a file's start tells its format.</summary>
    public const int SampleBytes = 256 * 1024;

    // A format's marks are on about every other line of its files. Fewer may have been pasted into a command.
    private const int LinesPerMark = 4;

    public static IReadOnlyList<HistoryFormat> All { get; } =
    [.. Dialects.Interactive.Select(shell => shell.History), new ListedHistory()];

    /// <summary>The names that its files usually have, without a leading dot.</summary>
    public abstract IReadOnlyList<string> FileNames { get; }

    /// <summary>The format whose marks run through the file. Else its place decides, and last its habits.</summary>
    public static HistoryFormat Of(string path, byte[] bytes)
    {
        var lines = HistoryLines.Of(bytes.AsSpan(0, Math.Min(bytes.Length, SampleBytes)));
        var marked = All.MaxBy(format => format.CountMarks(lines))!;
        if (marked.CountMarks(lines) * LinesPerMark > lines.Count)
        {
            return marked;
        }

        return All.FirstOrDefault(format => format.OwnsPath(path))
            ?? All.MaxBy(format => format.CountMarks(lines) + lines.Count(format.IsTypical))!;
    }

    public abstract IEnumerable<string> UsualFiles(HistoryFolders folders);

    /// <summary>Whether a file that could be anything is surely such a history, by how it starts.</summary>
    public virtual bool ClaimsContent(string start) => false;

    /// <summary>The commands, oldest first. The bytes may be any part of a file that starts with an entry.</summary>
    public abstract IEnumerable<HistoryEntry> Read(byte[] bytes);

    /// <summary>Where the last complete entry ends. A later read of a file that has grown can start there.</summary>
    public virtual int EndOfLastEntry(ReadOnlySpan<byte> bytes)
    {
        var end = bytes.LastIndexOf((byte)'\n');
        while (end > 0 && bytes[end - 1] == ContinuationMark)
        {
            end = bytes[..end].LastIndexOf((byte)'\n');
        }

        return end + 1;
    }

    /// <summary>What a line ends with if its entry goes on in the next; null if entries are single lines.</summary>
    protected virtual byte? ContinuationMark => null;

    /// <summary>How many of the lines have what the shell writes for every entry, such as its time.</summary>
    protected virtual int CountMarks(List<string> lines) => 0;

    /// <summary>Whether this shell writes such a line now and then, and the others hardly do.</summary>
    protected virtual bool IsTypical(string line) => false;

    protected virtual bool OwnsPath(string path) => FileNames.Contains(Path.GetFileName(path).TrimStart('.'));
}
