namespace Snip.History;

/// <summary>A history file or database.</summary>
/// <param name="Path">Its real path, or `-` for stdin.</param>
public sealed record HistorySource(string Path)
{
    public const string StandardInput = "-";

    public bool IsStandardInput => Path == StandardInput;

    /// <summary>A database is read by rows, and may repeat the runs that the files have.</summary>
    public bool IsDatabase => !IsStandardInput && HistoryDatabase.IsAt(Path);
}
