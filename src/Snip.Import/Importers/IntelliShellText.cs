using System.Text.RegularExpressions;

namespace Snip.Import.Importers;

/// <summary>intelli-shell's text format: comments that describe the command below them, and completions.</summary>
internal static partial class IntelliShellText
{
    private const string Header = "#!intelli-shell";
    private const string InlineMark = " ## ";

    /// <summary>Scripts and justfiles have comments above commands too, so it takes a mark of this format.</summary>
    public static bool IsIn(string start)
    {
        if (start.TrimStart().StartsWith(Header, StringComparison.Ordinal))
        {
            return true;
        }

        var lines = Continuation().Replace(start, " ").Split('\n');
        if (lines.Any(ForeignLine().IsMatch))
        {
            return false;
        }

        var commands = lines.Index().Where(line => line.Item is [not ('#' or '$'), ..]).ToList();
        var described = commands.Count(line =>
            line.Item.Contains(InlineMark, StringComparison.Ordinal)
            || (line.Index > 0 && lines[line.Index - 1].StartsWith('#'))
        );
        var unlikely = commands.Count(line => UnlikelyCommand().IsMatch(line.Item));
        return lines.Any(OwnMark().IsMatch) && described * 2 >= commands.Count && unlikely * 4 <= commands.Count;
    }

    public static void Read(SourceFile file, IntelliShellExport export, ImportBatch batch)
    {
        var lines = new Queue<(Origin Origin, string Text)>(
            file.Lines().Select((text, index) => (file.At(index + 1), text.Trim()))
        );
        var description = new List<string>();
        var afterBlank = false;
        while (lines.TryDequeue(out var line))
        {
            if (IsIgnored(line.Text))
            {
                continue;
            }

            if (Comment().Match(line.Text) is { Success: true } comment)
            {
                if (afterBlank)
                {
                    description.Clear();
                }

                description.Add(comment.Groups[1].Value.Trim());
            }
            else if (CompletionStart().IsMatch(line.Text))
            {
                ReadCompletion(line.Origin, line.Text, export, batch);
                description.Clear();
            }
            else if (line.Text.Length > 0)
            {
                var (text, inline) = ReadCommand(line.Text, lines);
                var said = (inline ?? string.Join('\n', description)).Trim();
                said = said.EndsWith(':') ? said[..^1] : said;
                export.Commands.Add(new IntelliShellCommand(line.Origin, WithoutBackticks(text), said, Alias: null));
                description.Clear();
            }

            afterBlank = line.Text.Length == 0;
        }
    }

    private static bool IsIgnored(string line) =>
        line is Header or ['>' or '%' or ';' or '@', ..] || line.StartsWith("```", StringComparison.Ordinal);

    private static void ReadCompletion(Origin origin, string line, IntelliShellExport export, ImportBatch batch)
    {
        if (Completion().Match(line) is not { Success: true, Groups: var groups })
        {
            batch.Skip(origin, "expected a completion, as in `$ (program) variable: command`");
            return;
        }

        export.Completions.Add(new IntelliShellCompletion(groups[1].Value, groups[2].Value.Trim(), groups[3].Value));
    }

    // A backslash continues the command, past any comments and blank lines.
    private static (string Text, string? Description) ReadCommand(
        string first,
        Queue<(Origin Origin, string Text)> rest
    )
    {
        var parts = new List<string>();
        string? description = null;
        for (var line = first; line is not null; line = NextCommandLine(rest))
        {
            var sides = line.Split(InlineMark, 2);
            description ??= sides.ElementAtOrDefault(1);
            if (!sides[0].EndsWith('\\'))
            {
                parts.Add(sides[0].Trim());
                break;
            }

            parts.Add(sides[0][..^1].Trim());
        }

        return (string.Join(' ', parts), description);
    }

    private static string? NextCommandLine(Queue<(Origin Origin, string Text)> lines)
    {
        while (lines.TryDequeue(out var line))
        {
            if (line.Text.Length > 0 && !Comment().IsMatch(line.Text))
            {
                return line.Text;
            }
        }

        return null;
    }

    private static string WithoutBackticks(string line) =>
        line is ['`', .. var quoted, '`'] && !quoted.Contains('`') ? quoted : line;

    [GeneratedRegex(@"\A(?:#|//|::|- )(.*)\z")]
    private static partial Regex Comment();

    // Not `$EDITOR file` or `$(which python) -V`, which are commands.
    [GeneratedRegex(@"\A\$(\s|\([\w./\\:~-]+\)\s*[\w -]+:|[\w-]+:\s)")]
    private static partial Regex CompletionStart();

    [GeneratedRegex(@"\A\$\s*(?:\(([^)\s]*)\)\s*)?([^:|{}]+):\s*(.+)\z")]
    private static partial Regex Completion();

    [GeneratedRegex(@"\\\n([ \t]*(#.*)?\n)*[ \t]*")]
    private static partial Regex Continuation();

    // An interpreter's line, an indented body, a rule, a setting, a code fence or the end of a block.
    // Such as `build: main.o` or `CC := gcc`.
    [GeneratedRegex(@"\A(#!|\s+\S|[\w.%/-]+:(\s|\z)|[\w.-]+ +[:?+]?= |```|(fi|done|esac|end|\})\z)")]
    private static partial Regex ForeignLine();

    // Markup, data or a Dockerfile's instruction. A few commands start that way too.
    [GeneratedRegex(@"\A([<\[""]|\{(?!\{)|[A-Z]{3,} )")]
    private static partial Regex UnlikelyCommand();

    // An alias, a program's completion, or a command with a variable or with its description beside it.
    // Such as `git checkout {{branch}}` or `ls -l ## List files`.
    [GeneratedRegex(@"\A(#.*\[alias:|\$ ?\([\w.-]+\) *[\w -]+:|[^#].*((?<!\$)\{\{[{*]?\w|\S ## \S))")]
    private static partial Regex OwnMark();
}
