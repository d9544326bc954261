using Snip.Shells.Reading;

namespace Snip.Shells.Bash;

/// <summary>A command to a line. After a line with its time, a command can take several (`lithist`).</summary>
internal sealed class BashHistory : HistoryFormat
{
    // Any time since 1973 has this many digits. A shorter number after `#` is a comment.
    private const int LeastTimeDigits = 9;

    public override IReadOnlyList<string> FileNames => ["bash_history"];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [Path.Combine(folders.Home, ".bash_history"), Path.Combine(folders.State, "bash/history")];

    public override bool ClaimsContent(string start) => IsTime(start.Split('\n')[0]);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes)
    {
        var lines = HistoryLines.Of(bytes);
        for (var index = 0; index < lines.Count; index++)
        {
            if (IsTime(lines[index]))
            {
                continue;
            }

            var first = index;
            index = LastLineOfEntry(lines, first);
            var command = index == first ? lines[first] : string.Join('\n', lines[first..(index + 1)]);
            yield return new HistoryEntry(command[HistoryLines.TimePrefixLength(command)..], first + 1);
        }
    }

    protected override bool IsTypical(string line) => IsTime(line);

    private static bool IsTime(string line) =>
        line.StartsWith('#') && line.Length > LeastTimeDigits && !line.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    // Shells with and without times share a file, so only the syntax tells whether the next line is a new command.
    private static int LastLineOfEntry(List<string> lines, int first)
    {
        var isTimed = first > 0 && IsTime(lines[first - 1]);
        var isAlone = first + 1 == lines.Count || IsTime(lines[first + 1]);
        if (isAlone || !(isTimed || lines[first].EndsWith('\\')))
        {
            return first;
        }

        var candidates = lines.Skip(first).Take(HistoryLines.MostInEntry).TakeWhile(line => !IsTime(line));
        var text = string.Join('\n', candidates) + "\n";
        var command = Dialects.Bash.ReadFirst(text);
        return command.Unfinished == Unfinished.No ? first + text.AsSpan(0, command.End - 1).Count('\n') : first;
    }
}
