namespace Snip.Import.Notes;

/// <summary>A command in somebody's notes.</summary>
/// <param name="Line">Counted from 1.</param>
internal sealed record NotedCommand(int Line, string Description, string Command)
{
    public string Output { get; init; } = "";
}

/// <summary>Text in which `#` comments describe the command lines below them.</summary>
internal static class CheatSheet
{
    /// <param name="firstLine">The number that the first of the lines has in its file.</param>
    public static List<NotedCommand> Read(string[] lines, int firstLine)
    {
        var commands = new List<NotedCommand>();
        var comments = new List<string>();
        var at = 0;
        while (at < lines.Length)
        {
            if (string.IsNullOrWhiteSpace(lines[at]))
            {
                at++;
            }
            else if (IsComment(lines[at].TrimStart()))
            {
                // A comment that stands apart from the next one is a heading or a remark.
                if (at > 0 && string.IsNullOrWhiteSpace(lines[at - 1]))
                {
                    comments.Clear();
                }

                comments.Add(lines[at].Trim().Trim('#').Trim());
                at++;
            }
            else
            {
                var end = EndOfCommand(lines, at);
                var description = Describe(comments, commands.LastOrDefault());
                commands.Add(new NotedCommand(firstLine + at, description, CommandLooks.Join(lines[at..end])));
                comments.Clear();
                at = end;
            }
        }

        return commands;
    }

    public static bool IsComment(string line) =>
        line.StartsWith('#') && !line.StartsWith("#!", StringComparison.Ordinal);

    private static string Describe(List<string> comments, NotedCommand? previous)
    {
        var text = string.Join(' ', comments.Where(comment => comment.Any(char.IsLetterOrDigit))).TrimEnd(':', ' ');
        var isAlternative = text.Trim('.', ' ').Equals("or", StringComparison.OrdinalIgnoreCase);
        return isAlternative && previous is not null ? previous.Description : text;
    }

    private static int EndOfCommand(string[] lines, int start)
    {
        // A loop or here-document may have blank lines and comments in it. One that never ends is cut at the first.
        const int LongestScript = 200;
        int? firstBreak = null;
        for (var end = start + 1; end <= lines.Length; end++)
        {
            if (end < lines.Length && !string.IsNullOrWhiteSpace(lines[end]) && !IsComment(lines[end]))
            {
                continue;
            }

            if (!CommandLooks.IsUnfinished(lines[start..end]))
            {
                return end;
            }

            firstBreak ??= end;
            if (end - start > LongestScript)
            {
                break;
            }
        }

        return firstBreak ?? lines.Length;
    }
}
