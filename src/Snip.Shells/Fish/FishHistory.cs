namespace Snip.Shells.Fish;

/// <summary>Each command is on one line after `- cmd: `, with `\n` for a line end and `\\` for a backslash.</summary>
internal sealed class FishHistory : HistoryFormat
{
    private const string Prefix = "- cmd: ";

    public override IReadOnlyList<string> FileNames => ["fish_history"];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Data, "fish/fish_history")];

    public override bool ClaimsContent(string start) => start.StartsWith(Prefix, StringComparison.Ordinal);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes)
    {
        var lines = HistoryLines.Of(bytes);
        foreach (var (index, line) in lines.Index().Where(line => ClaimsContent(line.Item)))
        {
            var next = lines.ElementAtOrDefault(index + 1) ?? "";
            var time = next.StartsWith("  when: ", StringComparison.Ordinal) ? HistoryLines.TimeIn(next) : 0;
            yield return new HistoryEntry(Unescape(line[Prefix.Length..]), index + 1, time);
        }
    }

    // Any other line would be dropped, so it counts against this format.
    protected override int CountMarks(List<string> lines)
    {
        var commands = lines.Count(ClaimsContent);
        var others = lines.Count(line => line is not ("" or [' ', ' ', ..])) - commands;
        return commands > others ? lines.Count - others : 0;
    }

    private static string Unescape(string text) =>
        text.Contains('\\')
            ? string.Join('\\', text.Split(@"\\").Select(part => part.Replace(@"\n", "\n", StringComparison.Ordinal)))
            : text;
}
