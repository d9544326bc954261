namespace Snip.Shells.Pwsh;

/// <summary>PowerShell's history: a command to a line. A backtick at the end continues it.</summary>
internal sealed class PSReadLineHistory : HistoryFormat
{
    public override IReadOnlyList<string> FileNames => ["ConsoleHost_history.txt"];

    protected override byte? ContinuationMark => (byte)'`';

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Data, "powershell/PSReadLine/ConsoleHost_history.txt")];

    public override IEnumerable<HistoryEntry> Read(byte[] bytes) => HistoryLines.Joined(HistoryLines.Of(bytes), '`');

    // In other shells, a backtick at the end closes an earlier one.
    protected override bool IsTypical(string line) => line.EndsWith('`') && !line.AsSpan().TrimEnd('`').Contains('`');

    // Each program that hosts PowerShell has a file of its own there.
    protected override bool OwnsPath(string path) =>
        base.OwnsPath(path) || path.Contains("/PSReadLine/", StringComparison.Ordinal);
}
