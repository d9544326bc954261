using System.Text.RegularExpressions;

namespace Snip.Core.Shells.Posix;

/// <summary>Collects the entries of a history in which a command can go on over several lines.</summary>
internal sealed partial class HistoryLines
{
    // Past this length an entry takes no more lines, so that a file without entry marks is not one huge command.
    private const int LongestEntry = 16 * 1024;

    public List<HistoryEntry> Entries { get; } = [];

    /// <summary>The `: 1700000000:0;` before a command. It is also found in files that two shells share.</summary>
    [GeneratedRegex(@"\A: *\d+:\d+;")]
    public static partial Regex TimePrefix();

    public void Add(string text, int line, bool continuesEntry)
    {
        if (continuesEntry && Entries[^1].Command.Length < LongestEntry)
        {
            var entry = Entries[^1];
            Entries[^1] = entry with { Command = $"{entry.Command}\n{text}" };
            return;
        }

        Entries.Add(new HistoryEntry(TimePrefix().Replace(text, ""), line));
    }
}
