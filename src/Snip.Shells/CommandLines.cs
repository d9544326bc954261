namespace Snip.Shells;

/// <summary>Taking a command line apart without running it.</summary>
public static class CommandLines
{
    private static readonly string[] Keywords = ["do ", "then ", "else "];

    /// <summary>
    /// The span of the command that the cursor is in: between unquoted `|`, `&amp;&amp;`, `||`, `;`, line ends and
    /// brackets, after a keyword such as `do`, and without the spaces around it.
    /// </summary>
    public static (int Start, int End) CommandAt(string line, int cursor, ShellDialect shell)
    {
        var (start, end) = BetweenSeparators(line, cursor, shell.CreateScanner());
        var command = line[start..end].TrimStart();

        // At the very start of the line, a keyword is more likely a word to search for.
        var keyword = Array.Find(Keywords, word => command.StartsWith(word, StringComparison.Ordinal));
        var startsLine = command.Length == end;
        if (keyword is not null && !startsLine)
        {
            command = command[keyword.Length..].TrimStart();
        }

        start = end - command.Length;
        return (start, end == line.Length ? end : start + command.TrimEnd().Length);
    }

    /// <summary>The command without the white space at its end, unless a backslash makes that part of it.</summary>
    public static string TrimEnd(string command)
    {
        var trimmed = command.TrimEnd();
        return trimmed.EndsWith('\\') ? command : trimmed;
    }

    private static (int Start, int End) BetweenSeparators(string line, int cursor, ShellScanner scanner)
    {
        // For each depth of brackets, where its latest command starts.
        var starts = new Dictionary<int, int> { [1] = 0 };
        var cursorDepth = 1;
        var at = 0;
        while (at < line.Length)
        {
            var character = line[at];
            var depthBefore = scanner.CommandDepth;
            var isEscaped = scanner.Context.Pending == Pending.Backslash;
            var separator = depthBefore > 0 ? SeparatorLength(line, at) : 0;
            var length = Math.Max(1, separator);
            scanner.Feed(line.AsSpan(at, length));
            var depth = scanner.CommandDepth;
            var separates = separator > 0 || (character == '\n' && depth > 0 && !isEscaped);
            if (at >= cursor)
            {
                var closes = character is ')' or '}' or ']' && depthBefore == cursorDepth && depth != cursorDepth;
                if (closes || (separates && depth == cursorDepth))
                {
                    break;
                }
            }
            else
            {
                var opensParenthesis = character == '(' && depth > 0 && depth != depthBefore && !isEscaped;
                var opensBlock = character is '{' or '[' && depthBefore > 0 && depth > depthBefore;
                if (separates || opensParenthesis || opensBlock)
                {
                    starts[depth] = at + length;
                }

                if (depth > 0)
                {
                    cursorDepth = depth;
                }
                else if (character == ')' && depthBefore > 1)
                {
                    // A substitution has ended inside quotes, so the command around those quotes goes on.
                    cursorDepth = starts.Keys.Where(outer => outer < depthBefore).Max();
                }
            }

            at += length;
        }

        return (starts.GetValueOrDefault(cursorDepth), at);
    }

    private static int SeparatorLength(string line, int at) =>
        line.AsSpan(at) switch
        {
            ['|', ..] when at > 0 && line[at - 1] == '>' => 0,
            ['|', '|' or '&', ..] or ['&', '&', ..] => 2,
            ['|' or ';', ..] => 1,
            _ => 0,
        };
}
