using System.Text.RegularExpressions;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Notes;

/// <summary>Text copied from a terminal: commands after a prompt, each followed by its output.</summary>
internal static partial class ConsoleSession
{
    /// <summary>Whether the first line that is no comment has a prompt.</summary>
    public static bool StartsWithPrompt(IEnumerable<string> lines) =>
        lines.FirstOrDefault(line => line.Trim() is not ("" or ['#', ..])) is { } first && Prompt().IsMatch(first);

    public static List<NotedCommand> Read(string[] lines, int firstLine, ShellDialect shell)
    {
        // Beside other prompts, a `#` starts a comment. Alone, it is root's prompt.
        var prompt = lines.Any(Prompt().IsMatch) ? Prompt() : RootPrompt();
        var commands = new List<NotedCommand>();
        var at = 0;
        var comments = TakeComments(TakeUntilPrompt());
        while (at < lines.Length)
        {
            var line = firstLine + at;
            List<string> command = [prompt.Replace(lines[at++], "")];
            while (at < lines.Length && !Prompt().IsMatch(lines[at]) && GoesOn(command, shell))
            {
                command.Add((shell == Dialects.Pwsh ? SecondPwshPrompt() : SecondPrompt()).Replace(lines[at++], ""));
            }

            var output = TakeUntilPrompt();
            var nextComments = at < lines.Length ? TakeComments(output) : "";
            if (command[0].Trim() is not ("" or ['#', ..]))
            {
                var text = string.Join('\n', output).TrimEnd().TrimStart('\n');
                commands.Add(new NotedCommand(line, comments, CommandLooks.Join(command)) { Output = text });
            }

            comments = nextComments;
        }

        return commands;

        List<string> TakeUntilPrompt()
        {
            var start = at;
            while (at < lines.Length && !prompt.IsMatch(lines[at]))
            {
                at++;
            }

            return [.. lines[start..at]];
        }
    }

    // Removes the comments at the end, which are about the next command.
    private static string TakeComments(List<string> lines)
    {
        var start = lines.FindLastIndex(line => !line.StartsWith("# ", StringComparison.Ordinal)) + 1;
        var comments = string.Join(' ', lines[start..].Select(line => line[2..].Trim()));
        lines.RemoveRange(start, lines.Count - start);
        return comments.TrimEnd(':');
    }

    private static bool GoesOn(List<string> command, ShellDialect shell)
    {
        const int LongestCommand = 500;
        if (command.Count > LongestCommand)
        {
            return false;
        }

        if (shell != Dialects.Bash)
        {
            return shell.Read(string.Join('\n', command)).Unfinished != Unfinished.No;
        }

        if (command[^1].TrimEnd() is [.., '\\' or '|'] or [.., '&', '&'] || CommandLooks.IsUnfinished(command))
        {
            return true;
        }

        return Dialects.Bash.Read(string.Join('\n', command)).Unfinished.HasFlag(Unfinished.Word);
    }

    // Such as `$ ls`, `(venv) me@host:~/src$ ls` or `PS C:\> dir`.
    [GeneratedRegex(
        @"\A {0,4}(\([\w.-]+\) )?([$%❯]|(\[[\w.-]+@[^\]]+\]|[\w.-]+@[\w.-]+(:[^\s$#]*| \S+)?|~\S*?) ?[$#%]"
            + @"|PS( [^>]*)?>)( +|\z)"
    )]
    private static partial Regex Prompt();

    [GeneratedRegex(@"\A[#>] +(?=[a-z./])")]
    private static partial Regex RootPrompt();

    [GeneratedRegex(@"\A>( |\z)")]
    private static partial Regex SecondPrompt();

    [GeneratedRegex(@"\A>>( |\z)")]
    private static partial Regex SecondPwshPrompt();
}
