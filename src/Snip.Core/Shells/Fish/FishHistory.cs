using System.Text.RegularExpressions;

namespace Snip.Core.Shells.Fish;

/// <summary>Each command is on one line after `- cmd: `, with `\n` for a line end and `\\` for a backslash.</summary>
internal sealed partial class FishHistory : HistoryFormat
{
    private const string Prefix = "- cmd: ";

    public override IReadOnlyList<string> FileNames => ["fish_history"];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Data, "fish/fish_history")];

    public override bool ClaimsContent(string start) => start.StartsWith(Prefix, StringComparison.Ordinal);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes, string path)
    {
        foreach (var (index, line) in DecodeLines(bytes, path).Index())
        {
            if (line.StartsWith(Prefix, StringComparison.Ordinal))
            {
                var command = Escape().Replace(line[Prefix.Length..], escape => escape.Value == @"\n" ? "\n" : @"\");
                yield return new HistoryEntry(command, index + 1);
            }
        }
    }

    protected override byte? ContinuationMark => null;

    protected override bool OwnsContent(string start) => ClaimsContent(start);

    [GeneratedRegex(@"\\[\\n]")]
    private static partial Regex Escape();
}
