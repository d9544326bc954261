using System.Text;

namespace Snip.Core.Shells;

/// <summary>Taking a command line apart without running it.</summary>
public static class CommandLines
{
    private static readonly string[] Keywords = ["do ", "then ", "else "];

    /// <summary>
    /// The span of the command that the cursor is in: between unquoted `|`, `&amp;&amp;`, `||`, `;`, line ends and parentheses,
    /// after a keyword such as `do`, and without the spaces around it.
    /// </summary>
    public static (int Start, int End) CommandAt(string line, int cursor, ShellDialect shell)
    {
        var scanner = shell.CreateScanner();
        var starts = new Dictionary<int, int> { [1] = 0 };
        var (depth, end) = (1, line.Length);
        for (int at = 0, length; at < line.Length; at += length)
        {
            var (before, escaped) = (scanner.CommandDepth, scanner.Context.Pending == Pending.Backslash);
            var separator = before > 0 ? SeparatorLength(line, at) : 0;
            scanner.Feed(line.AsSpan(at, length = Math.Max(1, separator)));
            var after = scanner.CommandDepth;
            var separates = separator > 0 || (line[at] == '\n' && after > 0 && !escaped);
            if (
                at >= cursor
                && ((separates && after == depth) || (line[at] == ')' && before == depth && after != depth))
            )
            {
                end = at;
                break;
            }

            if (at < cursor)
            {
                if (separates || (line[at] == '(' && after > 0 && after != before && !escaped))
                {
                    starts[after] = at + length;
                }

                depth =
                    after > 0 ? after
                    : line[at] == ')' && before > 1 ? starts.Keys.Where(outer => outer < before).Max()
                    : depth;
            }
        }

        var command = line.AsSpan(starts.GetValueOrDefault(depth)..end).TrimStart();
        // At the start of the line these are more likely words to search for.
        var typed = command.Length < end ? command.ToString() : "";
        command = Array.Find(Keywords, keyword => typed.StartsWith(keyword, StringComparison.Ordinal)) is { } keyword
            ? command[keyword.Length..].TrimStart()
            : command;
        return (end - command.Length, end == line.Length ? end : end - command.Length + command.TrimEnd().Length);
    }

    /// <summary>The command without the white space at its end, unless a backslash makes that part of it.</summary>
    public static string TrimEnd(string command) =>
        command.TrimEnd() is not [.., '\\'] and var trimmed ? trimmed : command;

    /// <summary>The words of a setting such as `code --wait`, with quotes and backslashes read as sh does and nothing expanded.</summary>
    public static List<string> Split(string line)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        var (started, quote) = (false, '\0');
        for (var at = 0; at <= line.Length; at++)
        {
            if (at == line.Length || (quote == 0 && char.IsWhiteSpace(line[at])))
            {
                words.AddRange(started ? [word.ToString()] : []);
                word.Clear();
                started = false;
                continue;
            }

            started = true;
            if (quote == 0 ? line[at] is '\'' or '"' : line[at] == quote)
            {
                quote = quote == 0 ? line[at] : '\0';
            }
            else
            {
                var escapes =
                    line[at] == '\\'
                    && at + 1 < line.Length
                    && (quote == 0 || (quote == '"' && line[at + 1] is '"' or '\\' or '$' or '`'));
                word.Append(line[escapes ? ++at : at]);
            }
        }

        return words;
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
