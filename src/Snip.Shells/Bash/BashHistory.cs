using Snip.Shells.Reading;

namespace Snip.Shells.Bash;

/// <summary>
/// A command to a line, perhaps after a line with its time. Nothing marks the further lines of a here-document, a
/// quote or a loop, and bash also keeps a line that was abandoned half typed. So the syntax has to tell them apart.
/// </summary>
internal sealed class BashHistory : HistoryFormat
{
    // Any time since 1973 has this many digits. A shorter number after `#` is a comment.
    private const int LeastTimeDigits = 9;
    private const int MostInBlock = 100;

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
            var zshTime = HistoryLines.TimePrefixLength(lines[first]);
            index = zshTime > 0 ? HistoryLines.DropMarks(lines, first, '\\') : LastLineOfEntry(lines, first);
            var timeLine = first > 0 && IsTime(lines[first - 1]) ? lines[first - 1] : lines[first].AsSpan(0, zshTime);
            var time = HistoryLines.TimeIn(timeLine);
            yield return new HistoryEntry(HistoryLines.Join(lines, first, index)[zshTime..], first + 1, time);
        }
    }

    protected override int CountMarks(List<string> lines) => lines.Count(IsTime);

    // zsh would have written a second backslash.
    protected override bool IsTypical(string line) => line.EndsWith(" \\", StringComparison.Ordinal);

    protected override bool OwnsPath(string path) =>
        base.OwnsPath(path) || path.EndsWith("bash/history", StringComparison.Ordinal);

    private static bool IsTime(string line) =>
        line.StartsWith('#') && line.Length > LeastTimeDigits && !line.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    // Shells with and without times share a file, so a line without a time may be a new command.
    private static int LastLineOfEntry(List<string> lines, int first)
    {
        var isTimed = first > 0 && IsTime(lines[first - 1]);
        if (first + 1 == lines.Count || IsTime(lines[first + 1]) || !GoesOn(lines[first], lines[first + 1], isTimed))
        {
            return first;
        }

        var last = first;
        while (last + 1 < lines.Count && !IsTime(lines[last + 1]) && last - first < HistoryLines.MostInEntry)
        {
            last++;
        }

        // Reading ahead is costly, so a loop or condition is followed only if something nearby could end it.
        if (!isTimed && OpensBlockWithoutEnd(lines, first, last))
        {
            return first;
        }

        var text = HistoryLines.Join(lines, first, last) + "\n";
        var command = Dialects.Bash.ReadFirst(text);
        if (command.Unfinished == Unfinished.No && (isTimed || !command.Words.Any(IsClosedByChance)))
        {
            return first + text.AsSpan(0, command.End - 1).Count('\n');
        }

        var isBetweenTimes = isTimed && last + 1 < lines.Count && IsTime(lines[last + 1]);
        return isBetweenTimes ? last : first;
    }

    private static bool OpensBlockWithoutEnd(List<string> lines, int first, int last)
    {
        if (EndOfBlock(lines[first]) is not { } end)
        {
            return false;
        }

        var nearby = lines.Slice(first, Math.Min(MostInBlock, last + 1 - first));
        return !nearby.Exists(line => HasKeyword(line, end));
    }

    private static string? EndOfBlock(string line) =>
        line.AsSpan(0, Math.Max(0, line.IndexOf(' '))) switch
        {
            "for" or "while" => "done",
            "if" => "fi",
            "case" => "esac",
            _ => null,
        };

    private static bool HasKeyword(string line, string keyword) =>
        line.Contains(keyword) && line.Split(';', '&').Any(command => command.AsSpan().TrimStart().StartsWith(keyword));

    private static bool GoesOn(string line, string next, bool isTimed)
    {
        // Most lines can be told to be whole without reading them.
        var mayOpen = line.AsSpan().ContainsAny("'\"`<({\\") || EndOfBlock(line) is not null;
        var unfinished = isTimed || mayOpen ? Dialects.Bash.Read(line).Unfinished : Unfinished.No;
        if (isTimed || unfinished.HasFlag(Unfinished.HereDocument) || unfinished.HasFlag(Unfinished.Word))
        {
            return unfinished != Unfinished.No;
        }

        // bash joins the line that is typed after a backslash or a pipe. Only `history -s` leaves the two apart.
        return unfinished.HasFlag(Unfinished.Continuation)
            ? next is [' ', ' ', ..] or ['\t', ..]
            : unfinished.HasFlag(Unfinished.Block);
    }

    // What an abandoned line left open can be closed by the second try, or by another slip much later.
    private static bool IsClosedByChance(Word word)
    {
        if (word.Kind == WordKind.HereDocument)
        {
            var body = word.Text.Split('\n');
            return body.Any(line => line.Contains("<<", StringComparison.Ordinal) && line.Contains(body[^1].Trim()));
        }

        if (word.Kind == WordKind.Operator || !word.Text.Contains('\n'))
        {
            return false;
        }

        // A quote that is meant opens after a sign or a flag, and closes at the end of its word.
        var opening = word.Text.AsSpan().IndexOfAny("'\"`");
        var opensInWord = opening > 0 && char.IsLetterOrDigit(word.Text[opening - 1]) && word.Text[0] != '-';
        return opensInWord || word.Text[^1] is not ('\'' or '"' or '`' or ')');
    }
}
