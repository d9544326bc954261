namespace Snip.Shells.Nu;

/// <summary>Nushell's history.txt: a command to a line, with a mark for each line end in it.</summary>
internal sealed class NuHistory : HistoryFormat
{
    private const string LineEnd = @"<\n>";

    // `history.txt` is too common a name to mean Nushell.
    public override IReadOnlyList<string> FileNames => [];

    /// <summary>Its usual files include the database that it can be set to keep instead.</summary>
    public override IEnumerable<string> UsualFiles(HistoryFolders folders)
    {
        var config = folders.Variable("XDG_CONFIG_HOME") ?? Path.Combine(folders.Home, ".config");
        foreach (var folder in new[] { config, Path.Combine(folders.Home, "Library/Application Support") })
        {
            yield return Path.Combine(folder, "nushell/history.txt");
            yield return Path.Combine(folder, "nushell/history.sqlite3");
        }
    }

    public override IEnumerable<HistoryEntry> Read(byte[] bytes) =>
        HistoryLines
            .Of(bytes)
            .Select((line, at) => new HistoryEntry(line.Replace(LineEnd, "\n", StringComparison.Ordinal), at + 1));

    protected override bool IsTypical(string line) => line.Contains(LineEnd, StringComparison.Ordinal);

    protected override bool OwnsPath(string path) => path.EndsWith("nushell/history.txt", StringComparison.Ordinal);
}
