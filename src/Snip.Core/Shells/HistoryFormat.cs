using System.Text;
using Snip.Core.Text;

namespace Snip.Core.Shells;

/// <param name="Line">Where it starts, counted from 1 in the bytes that were read.</param>
public readonly record struct HistoryEntry(string Command, int Line);

/// <summary>What a history file's usual path depends on.</summary>
/// <param name="Data">The XDG data folder.</param>
/// <param name="Variable">Gives an environment variable's value, or null.</param>
public sealed record HistoryFolders(string Home, string Data, Func<string, string?> Variable);

/// <summary>Where one shell keeps its history, and how it writes it.</summary>
public abstract class HistoryFormat
{
    private const int SampleBytes = 64;

    public static IReadOnlyList<HistoryFormat> All => [.. Dialects.Interactive.Select(shell => shell.History)];

    /// <summary>The names that its files usually have, without a leading dot.</summary>
    public abstract IReadOnlyList<string> FileNames { get; }

    /// <summary>A file's format: by its content, else by its name, else bash's, which is a command to a line.</summary>
    public static HistoryFormat Of(string path, byte[] bytes)
    {
        using var sample = new StreamReader(new MemoryStream(bytes, 0, Math.Min(bytes.Length, SampleBytes)));
        var start = sample.ReadToEnd();
        var formats = Dialects.Interactive.Select(shell => shell.History).ToList();
        return formats.Find(format => format.OwnsContent(start))
            ?? formats.Find(format => format.OwnsName(Path.GetFileName(path)))
            ?? Dialects.Bash.History;
    }

    public abstract IEnumerable<string> UsualFiles(HistoryFolders folders);

    /// <summary>Whether a file that could be anything is surely such a history, by how it starts.</summary>
    public abstract bool ClaimsContent(string start);

    /// <summary>The commands, oldest first. The bytes may be any part of a file that starts with an entry.</summary>
    public abstract IEnumerable<HistoryEntry> Read(byte[] bytes, string path);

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

    /// <summary>The lines of a file. Bytes that are not UTF-8 become U+FFFD, so they spoil only their line.</summary>
    protected static string[] DecodeLines(byte[] bytes, string path)
    {
        try
        {
            return TextFile.Decode(bytes, path).Lines();
        }
        catch (FileFaultException)
        {
            var text = Encoding.UTF8.GetString(bytes).Replace("\0", "", StringComparison.Ordinal);
            return TextFile.Utf8Text(text).Lines();
        }
    }

    /// <summary>Whether a file that is known to be a history has this format, by how it starts.</summary>
    protected virtual bool OwnsContent(string start) => false;

    /// <summary>The same by its name, for when the content does not tell.</summary>
    protected virtual bool OwnsName(string fileName) => false;
}
