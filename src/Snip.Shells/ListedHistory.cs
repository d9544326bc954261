using System.Text.RegularExpressions;

namespace Snip.Shells;

/// <summary>What `history` prints in bash, zsh and PowerShell: a number, maybe a time, and the command.</summary>
internal sealed partial class ListedHistory : HistoryFormat
{
    public override IReadOnlyList<string> FileNames => [];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) => [];

    public override IEnumerable<HistoryEntry> Read(byte[] bytes)
    {
        var lines = HistoryLines.Of(bytes);
        var first = lines.FindIndex(IsNumbered);
        while (first >= 0)
        {
            var next = lines.FindIndex(first + 1, IsNumbered);
            var entry = HistoryLines.Join(lines, first, (next < 0 ? lines.Count : next) - 1);
            yield return new HistoryEntry(NumberAndTime().Replace(entry, "").TrimEnd('\n'), first + 1);
            first = next;
        }
    }

    // Numbered lines further down may be a here-document's. Only PowerShell's heading comes before the first number.
    protected override int CountMarks(List<string> lines)
    {
        var first = lines.Find(line => line.TrimStart() is not ("" or ['I', 'd', ' ', ..] or ['-', '-', ' ', ..]));
        return IsNumbered(first ?? "") ? lines.Count : 0;
    }

    // A star marks an entry that was edited, or that another shell ran.
    private static bool IsNumbered(string line)
    {
        var number = line.AsSpan().TrimStart(' ');
        var after = number.TrimStart("0123456789");
        return after.Length < number.Length && after is ([' ' or '*', ' ', ..] or ['\t', ..]);
    }

    // Such as `  12  2024-05-01 10:00:00 ` or `  12* [Wed May  1 10:00 AM UTC] `.
    [GeneratedRegex(
        @"\A *\d+\*?\s+(\[?(\d[\d:./_T+Z-]*|Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"
            + @"|[AP]M|UTC|GMT|[CEW]ET|[A-Z]{1,2}[SD]T|[+-]\d{4}|[|-])\]?[,:]?[ \t]+)*(\d\d:\d\d:\d\d)?"
    )]
    private static partial Regex NumberAndTime();
}
