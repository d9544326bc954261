using System.Text.RegularExpressions;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Notes;

/// <summary>Finds the commands in a code block, and describes them from the text around it.</summary>
internal static partial class MarkdownCommands
{
    public static List<NotedCommand> In(MarkdownCode block, bool isArsenal)
    {
        if (block.Lines.All(string.IsNullOrWhiteSpace))
        {
            return [];
        }

        block = block with { Lines = NoBreakSpaces.ToSpaces(block.Lines, ShellOf(block) ?? Dialects.Bash) };

        // arsenal offers commands for Windows too, to paste into a shell there.
        if (isArsenal && block.Language is ("" or "powershell" or "cmd" or "batchfile"))
        {
            return [new NotedCommand(block.Line, block.Heading, CommandLooks.Join(block.Lines))];
        }

        var lead = isArsenal ? "" : LastSentence(block.Before);
        return Find(block)
            .ConvertAll(command =>
                command with
                {
                    Description = Describe(block.Heading, command.Description.Length > 0 ? command.Description : lead),
                }
            );
    }

    /// <summary>Whether the text above a block says that it shows what a command printed.</summary>
    public static bool IsOutput(MarkdownCode block) =>
        OutputLead().IsMatch(block.Before) && !ConsoleSession.StartsWithPrompt(block.Lines);

    /// <summary>Whether a block is marked for a shell that snip does not work with.</summary>
    public static bool IsForOtherShell(MarkdownCode block) =>
        block.Language is "cmd" or "bat" or "batch" or "csh" or "tcsh" or "elvish" or "xonsh";

    private static InteractiveDialect? ShellOf(MarkdownCode block) =>
        block.Language switch
        {
            "sh" or "bash" or "zsh" or "fish" or "ksh" or "dash" or "shell" or "shell-script" or "shellscript" =>
                Dialects.Bash,
            "powershell" or "pwsh" or "ps1" or "ps" or "posh" => Dialects.Pwsh,
            "nu" or "nushell" => Dialects.Nu,
            _ => null,
        };

    private static List<NotedCommand> Find(MarkdownCode block)
    {
        var isShell = ShellOf(block) is not null;
        var shell = ShellOf(block) ?? Dialects.Bash;
        var isSession =
            block.Language
            is "console"
                or "terminal"
                or "shell-session"
                or "sh-session"
                or "shellsession"
                or "bash-session";
        if (!isShell && !isSession && block.Language != "")
        {
            return [];
        }

        var hasPrompts = isSession || ConsoleSession.StartsWithPrompt(block.Lines);
        if (hasPrompts && ConsoleSession.Read(block.Lines, block.Line, shell) is { Count: > 0 } session)
        {
            return session;
        }

        var parts = CheatSheet.Read(block.Lines, block.Line);
        if (parts.Count == 0 || (!isShell && !CommandLooks.IsCommand(parts[0].Command.Split('\n')[0])))
        {
            return [];
        }

        return parts.TrueForAll(part => StandsAlone(part, shell)) ? parts : [Whole(block, parts)];
    }

    // The parts were cut by bash's rules, which do not see the blocks of other shells.
    private static bool StandsAlone(NotedCommand part, ShellDialect shell) =>
        part.Description.Length > 0
        && !SetsUpLaterLines().IsMatch(part.Command)
        && (shell == Dialects.Bash || shell.Read(part.Command).Unfinished == Unfinished.No);

    private static NotedCommand Whole(MarkdownCode block, List<NotedCommand> parts)
    {
        var first = parts[0];
        return first with { Command = CommandLooks.Join(block.Lines[(first.Line - block.Line)..]) };
    }

    private static string Describe(string heading, string detail)
    {
        string[] pieces = [heading.TrimEnd(':'), detail];
        return string.Join(": ", pieces.Where(piece => piece.Length > 0).Distinct());
    }

    private static string LastSentence(string paragraph) => SentenceBreak().Split(paragraph)[^1].TrimEnd(':', '.', ' ');

    [GeneratedRegex(@"(?<=\w\w[.!?]) +(?=\p{Lu})")]
    private static partial Regex SentenceBreak();

    // The steps of a script stay together if one changes the folder or sets a variable.
    // Such as `cd build`, `NAME=demo`, `$name = 1` or `let name = 1`.
    [GeneratedRegex(
        @"^\s*(#!|(cd|pushd|set|export|source|\.|let|mut|use|Set-Location|Import-Module) |\w+=|\$[\w:.]+ ?=|\w+ ?\(\))",
        RegexOptions.Multiline
    )]
    private static partial Regex SetsUpLaterLines();

    // Such as `Output:` or `the expected result`.
    [GeneratedRegex(@"\A((an? |the )?(example|sample|expected) )?(output|result):?\z", RegexOptions.IgnoreCase)]
    private static partial Regex OutputLead();
}
