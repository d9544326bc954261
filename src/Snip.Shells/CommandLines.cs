using Snip.Shells.Reading;

namespace Snip.Shells;

/// <summary>Taking a command line apart without running it.</summary>
public static class CommandLines
{
    /// <summary>
    /// The span of the command that the cursor is in: between operators and brackets, after a keyword such as `do`,
    /// and without the spaces around it.
    /// </summary>
    public static (int Start, int End) CommandAt(string line, int cursor, ShellDialect shell)
    {
        var innermost = shell.Read(line).InnermostAt(cursor);
        var (start, end) = BetweenOperators(innermost, cursor);
        var words = innermost.Words.Where(word => word.Start >= start && word.End <= end).ToList();

        // At the very start of the line, a keyword is more likely a word to search for.
        for (var at = 0; at < words.Count && words[at].Start > 0 && words[at].End < end; at++)
        {
            var next = words.ElementAtOrDefault(at + 1);
            if (words[at].Kind != WordKind.Keyword || next?.Kind is WordKind.Argument or WordKind.Key)
            {
                break;
            }

            start = words[at].End;
        }

        var command = line[start..end].TrimStart();
        start = end - command.Length;
        return (start, end == line.Length ? end : start + command.TrimEnd().Length);
    }

    /// <summary>The command without the white space around it, as a history's lines are compared.</summary>
    public static string Trim(string command) => TrimEnd(command.TrimStart());

    /// <summary>The command without the white space at its end, unless a backslash makes that part of it.</summary>
    public static string TrimEnd(string command)
    {
        var trimmed = command.TrimEnd();
        return trimmed.EndsWith('\\') ? command : trimmed;
    }

    // A here-document, and brackets that the cursor is not in, belong to the command around them.
    private static (int Start, int End) BetweenOperators(ShellLine line, int cursor)
    {
        var operators = line
            .Words.Where((word, at) => word.Kind == WordKind.Operator && !IsHereDocument(line, at + 1))
            .ToList();
        var start = line.Start;
        var outerStarts = new Stack<int>();
        foreach (var sign in operators.Where(sign => sign.Start < cursor))
        {
            if (sign.Text == "(")
            {
                outerStarts.Push(start);
            }

            start = sign.Text == ")" && outerStarts.TryPop(out var outer) ? outer : sign.End;
        }

        var open = 0;
        foreach (var sign in operators.Where(sign => sign.Start >= cursor))
        {
            if (sign.Text == "(")
            {
                open++;
            }
            else if (open == 0)
            {
                return (start, sign.Start);
            }
            else if (sign.Text == ")")
            {
                open--;
            }
        }

        return (start, line.End);
    }

    private static bool IsHereDocument(ShellLine line, int index) =>
        line.Words.ElementAtOrDefault(index)?.Kind == WordKind.HereDocument;
}
