namespace Snip.Shells;

/// <param name="Line">Where it starts, counted from 1 in the bytes that were read.</param>
public readonly record struct HistoryEntry(string Command, int Line);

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

    // The name is worth more than one line, so that a stray backslash or backtick does not decide.
    private const double NameWeight = 1.5;

    public static IReadOnlyList<HistoryFormat> All { get; } = [.. Dialects.Interactive.Select(shell => shell.History)];

    /// <summary>The names that its files usually have, without a leading dot.</summary>
    public abstract IReadOnlyList<string> FileNames { get; }

    /// <summary>The format that most lines are typical of; without any sign, bash's.</summary>
    public static HistoryFormat Of(string path, byte[] bytes)
    {
        var lines = HistoryLines.Of(bytes.AsSpan(0, Math.Min(bytes.Length, SampleBytes)));

        return All.MaxBy(format => lines.Count(format.IsTypical) + (format.OwnsPath(path) ? NameWeight : 0))!;
    }

    public abstract IEnumerable<string> UsualFiles(HistoryFolders folders);

    /// <summary>Whether a file that could be anything is surely such a history, by how it starts.</summary>
    public abstract bool ClaimsContent(string start);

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
    protected virtual byte? ContinuationMark => (byte)'\\';

    /// <summary>Whether this shell writes such a line, and the others hardly do.</summary>
    protected abstract bool IsTypical(string line);

    protected virtual bool OwnsPath(string path) => FileNames.Contains(Path.GetFileName(path).TrimStart('.'));
}
