using System.Text.RegularExpressions;
using Snip.Platform;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Notes;

/// <summary>Tells commands from the prose, tables, output and other code that notes hold beside them.</summary>
internal static partial class CommandLooks
{
    private static readonly HashSet<string> KnownPrograms = EmbeddedFiles.Words(
        typeof(CommandLooks).Assembly,
        "known-programs.txt"
    );

    /// <summary>Whether a line that nothing marks as a command has the look of one.</summary>
    public static bool IsCommand(string line) =>
        StartsLikeCommand(line) && !OtherCode().IsMatch(line) && !IsTableRow(line) && !IsSentence(line);

    /// <summary>Whether a line is a key to press, or a term with its meaning in a second column.</summary>
    public static bool IsTableRow(string line)
    {
        var row = line.Trim();
        return KeyToPress().IsMatch(row)
            || RuleOrBullet().IsMatch(row)
            || MeaningAfterColon().IsMatch(row)
            || MeaningInFirstColumn().IsMatch(row)
            || MeaningInSecondColumn().IsMatch(row);
    }

    public static bool IsSentence(string line) => Sentence().IsMatch(line.Trim());

    /// <summary>Whether a script stops inside a here-document, a loop or the like.</summary>
    public static bool IsUnfinished(IEnumerable<string> lines)
    {
        var script = Dialects.Bash.Read(string.Join('\n', lines) + "\n");

        // A `for` or an `if` alone does not count, since prose and other languages have them too.
        var keywords = script.Words.Where(word => word.Kind == WordKind.Keyword).ToList();
        var opened = keywords.Count(word => word.Text is "do" or "then" or "case" or "{");
        var closed = keywords.Count(word => word.Text is "done" or "fi" or "elif" or "esac" or "}");
        return script.Unfinished.HasFlag(Unfinished.HereDocument) || opened > closed;
    }

    /// <summary>The lines without their common indentation, and without blank lines at either end.</summary>
    public static string Join(IReadOnlyList<string> lines)
    {
        var written = lines.Where(line => !string.IsNullOrWhiteSpace(line));
        var indent = written.Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        var text = string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
        return CommandLines.TrimEnd(text.TrimStart('\n'));
    }

    private static bool StartsLikeCommand(string line) =>
        KnownPrograms.Contains(FirstWord().Match(line).Groups["word"].Value) || CommandStart().IsMatch(line);

    // The `make` of `make all`, and of `CC=clang make`.
    [GeneratedRegex(@"\A\s*([A-Z_]+=\S* +)*(?<word>[^ ]*)")]
    private static partial Regex FirstWord();

    // An export, a path to a program, or any word in lower case with an option or a placeholder after it.
    // Such as `./configure` or `ffmpeg -i <file>`.
    [GeneratedRegex(
        @"\A\s*([A-Z_]+=\S* +)*"
            + @"(export [A-Z_]+=|[.~]/[\w./-]+( |\z)|[a-z][\w.+-]*( [^\s:=]+)* (--?[A-Za-z]|<\w[\w -]*>))"
    )]
    private static partial Regex CommandStart();

    // Such as `count = 0` or `tool [options]`.
    [GeneratedRegex(
        @"\A\s*(\S+ [:+]?= |(usage|import|class|def|func|return|const|let|var|public|error|warning)\b)"
            + @"|\[(options|flags)\]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherCode();

    // Such as `Ctrl+R` or `:wq`.
    [GeneratedRegex(@"\A(<?(?i:ctrl|alt|shift|meta|cmd|mod)>? ?[-+]|[CM]-\S( |\z)|\[\w+\] ?\+|:\w)")]
    private static partial Regex KeyToPress();

    // Such as `|-----|` or `1. Install it`.
    [GeneratedRegex(@"\A(\|[-=+|]{3}|[-+*;=?@]|\d+[.)] )")]
    private static partial Regex RuleOrBullet();

    // Such as `ls: List the files` or `git stash pop: Restore`.
    [GeneratedRegex(@"\A[^\s#]+( [^\s#]+){0,2}: [A-Z][a-z]+( [\w(]|\z)")]
    private static partial Regex MeaningAfterColon();

    // Such as `New window    c` or `Next pane     o`.
    [GeneratedRegex(@"\A[A-Z][a-z][\w -]+ {4,}\S")]
    private static partial Regex MeaningInFirstColumn();

    // Such as `dd   delete a line` or `git gc   - Clean the repository.`.
    [GeneratedRegex(@"\A[^\s#]+( [^\s#]+){0,2}( {3,}| *\t\s*)(- |: )?\(?[A-Za-z][a-z]+,?( [A-Za-z(][\w'(),/-]*)+\.?\z")]
    private static partial Regex MeaningInSecondColumn();

    // Such as `Then start the server.` or `See https://example.com`.
    [GeneratedRegex(
        @"\A(([-*] )?[A-Z][a-z]+[,:]?( [A-Za-z][a-z'-]*,?){2,}([ .:]|\z)|(See:? )?https?://\S+\z|[-=*]{3,}\z)"
    )]
    private static partial Regex Sentence();
}
