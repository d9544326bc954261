using System.Text;

namespace Snip.Core.Templates.Quoting;

/// <summary>Taking a command line apart without running it.</summary>
public static class CommandLines
{
    /// <summary>The span of the command that the cursor is in, between unquoted `|`, `&amp;&amp;`, `||` and `;`, without the spaces around it.</summary>
    public static (int Start, int End) CommandAt(string line, int cursor, ShellKind shell)
    {
        var scanner = ShellScanner.For(shell);
        var (start, end) = (0, line.Length);
        for (var at = 0; at < line.Length; at++)
        {
            var length = scanner.IsAtTopLevel ? SeparatorLength(line, at) : 0;
            if (length > 0 && at >= cursor)
            {
                end = at;
                break;
            }

            start = length > 0 ? at + length : start;
            scanner.Feed(line.AsSpan(at, Math.Max(1, length)));
            at += Math.Max(0, length - 1);
        }

        start = end - line.AsSpan(start, end - start).TrimStart().Length;
        return (start, end == line.Length ? end : start + line.AsSpan(start, end - start).TrimEnd().Length);
    }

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
                    line[at] == '\\' && at + 1 < line.Length && (quote == 0 || (quote == '"' && line[at + 1] is '"' or '\\' or '$' or '`'));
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
