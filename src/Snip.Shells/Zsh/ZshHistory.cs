using Snip.Shells.Reading;

namespace Snip.Shells.Zsh;

/// <summary>A command to a line, perhaps after its time. A backslash at the end continues it.</summary>
internal sealed class ZshHistory : HistoryFormat
{
    public override IReadOnlyList<string> FileNames => ["zsh_history", "zhistory", "histfile"];

    protected override byte? ContinuationMark => (byte)'\\';

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [
            Path.Combine(folders.Variable("ZDOTDIR") ?? folders.Home, ".zsh_history"),
            Path.Combine(folders.Variable("ZDOTDIR") ?? folders.Home, ".zhistory"),
            Path.Combine(folders.Home, ".zsh_history"),
            Path.Combine(folders.Home, ".histfile"),
            Path.Combine(folders.State, "zsh/history"),
            Path.Combine(folders.Data, "zsh/history"),
        ];

    public override bool ClaimsContent(string start) => HistoryLines.TimePrefixLength(start) > 0;

    public override IEnumerable<HistoryEntry> Read(byte[] bytes) =>
        HistoryLines
            .Joined(HistoryLines.Of(bytes), '\\')
            .Select(entry => new HistoryEntry(AsTyped(entry.Command), entry.Line, TimeOf(entry.Command)));

    protected override int CountMarks(List<string> lines) => lines.Count(ClaimsContent);

    // A single backslash after a whole command is more likely an abandoned line, or a path on Windows.
    protected override bool IsTypical(string line) =>
        line is [.., '\\', '\\' or ' ']
        || (line.EndsWith('\\') && Dialects.Zsh.Read(line[..^1]).Unfinished != Unfinished.No);

    protected override bool OwnsPath(string path) =>
        base.OwnsPath(path) || path.EndsWith("zsh/history", StringComparison.Ordinal);

    private static long TimeOf(string stored) =>
        HistoryLines.TimeIn(stored.AsSpan(0, HistoryLines.TimePrefixLength(stored)));

    private static string AsTyped(string stored)
    {
        var command = stored[HistoryLines.TimePrefixLength(stored)..];

        // zsh writes a space after a command's own last backslash, and a backslash before an untimed leading colon.
        if (command.EndsWith(' ') && command.AsSpan().TrimEnd(' ').EndsWith('\\'))
        {
            command = command[..^1];
        }

        return stored.StartsWith("\\:", StringComparison.Ordinal) ? command[1..] : command;
    }
}
