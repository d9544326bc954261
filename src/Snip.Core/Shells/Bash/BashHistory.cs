using System.Text.RegularExpressions;
using Snip.Core.Shells.Posix;

namespace Snip.Core.Shells.Bash;

/// <summary>A command to a line. If bash writes times, an entry is all the lines from one time to the next.</summary>
internal sealed partial class BashHistory : HistoryFormat
{
    public override IReadOnlyList<string> FileNames => ["bash_history"];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Home, ".bash_history")];

    public override bool ClaimsContent(string start) => TimeLine().IsMatch(start.Split('\n')[0]);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes, string path)
    {
        var history = new HistoryLines();
        var continuesEntry = false;
        var hasTimes = false;
        foreach (var (index, line) in DecodeLines(bytes, path).Index())
        {
            if (TimeLine().IsMatch(line))
            {
                continuesEntry = false;
                hasTimes = true;
                continue;
            }

            history.Add(line, index + 1, continuesEntry);
            continuesEntry = hasTimes || line.EndsWith('\\');
        }

        return history.Entries;
    }

    [GeneratedRegex(@"\A#\d{9,}\z")]
    private static partial Regex TimeLine();
}
