namespace Snip.Shells.Fish;

/// <summary>Each command is on one line after `- cmd: `, with `\n` for a line end and `\\` for a backslash.</summary>
internal sealed class FishHistory : HistoryFormat
{
    private const string Prefix = "- cmd: ";

    public override IReadOnlyList<string> FileNames => ["fish_history"];

    protected override byte? ContinuationMark => null;

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Data, "fish/fish_history")];

    public override bool ClaimsContent(string start) => start.StartsWith(Prefix, StringComparison.Ordinal);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes) =>
        HistoryLines
            .Of(bytes)
            .Index()
            .Where(line => ClaimsContent(line.Item))
            .Select(line => new HistoryEntry(Unescape(line.Item[Prefix.Length..]), line.Index + 1));

    protected override bool IsTypical(string line) =>
        ClaimsContent(line) || line.StartsWith("  when: ", StringComparison.Ordinal);

    private static string Unescape(string text) =>
        text.Contains('\\')
            ? string.Join('\\', text.Split(@"\\").Select(part => part.Replace(@"\n", "\n", StringComparison.Ordinal)))
            : text;
}
