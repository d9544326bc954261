using System.Text.RegularExpressions;
using Snip.Import.Scripts;

namespace Snip.Import.Notes;

/// <summary>Tells commands from the prose, tables, output and other code that notes hold beside them.</summary>
internal static partial class CommandLooks
{
    /// <summary>Whether a line that nothing marks as a command has the look of one.</summary>
    public static bool IsCommand(string line) =>
        CommandStart().IsMatch(line) && !OtherCode().IsMatch(line) && !IsTableRow(line) && !IsSentence(line);

    /// <summary>Whether a line is a key to press, or a term with its meaning in a second column.</summary>
    public static bool IsTableRow(string line) => TableRow().IsMatch(line.Trim());

    public static bool IsSentence(string line) => Sentence().IsMatch(line.Trim());

    /// <summary>Whether a script stops inside a here-document, a loop or the like.</summary>
    public static bool IsUnfinished(IEnumerable<string> lines)
    {
        var reader = new ScriptReader(string.Join('\n', lines) + "\n", isFish: false);
        var statements = reader.Read();
        var firstWords = statements.ConvertAll(statement => statement.Words[0].Text);
        var opened = firstWords.Count(word => word is "do" or "then" or "case" or "{");
        var closed = firstWords.Count(word => word is "done" or "fi" or "elif" or "esac" or "}");
        return reader.EndsInHereDocument || opened > closed;
    }

    /// <summary>The lines without their common indentation, and without blank lines at either end.</summary>
    public static string Join(IReadOnlyList<string> lines)
    {
        var written = lines.Where(line => !string.IsNullOrWhiteSpace(line));
        var indent = written.Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        var text = string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
        return Shells.CommandLines.TrimEnd(text.TrimStart('\n'));
    }

    // A well-known program, a path to a program, or any word in lower case with an option or a placeholder after it.
    [GeneratedRegex(
        @"\A\s*([A-Z_]+=\S* +)*((sudo|git|docker|podman|kubectl|helm|terraform|aws|gcloud|az|gh|npm|npx|yarn|pnpm"
            + @"|pip3?|python3?|node|cargo|go|dotnet|make|mvn|brew|apt|apt-get|dnf|yum|systemctl|journalctl|ssh|scp"
            + @"|rsync|curl|wget|cd|ls|cat|cp|mv|rm|mkdir|chmod|chown|echo|grep|find|tar|ps|kill|ping|dig|source"
            + @"|bash|sh)( |\z)"
            + @"|export [A-Z_]+=|[.~]/[\w./-]+( |\z)|[a-z][\w.+-]*( [^\s:=]+)* (--?[A-Za-z]|<\w[\w -]*>))"
    )]
    private static partial Regex CommandStart();

    [GeneratedRegex(
        @"\A\s*(\S+ [:+]?= |(usage|import|class|def|func|return|const|let|var|public|error|warning)\b)"
            + @"|\[(options|flags)\]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherCode();

    [GeneratedRegex(
        @"\A(<?(?i:ctrl|alt|shift|meta|cmd|mod)>? ?[-+]|[CM]-\S( |\z)|[|+][-=+|]{3}"
            + @"|[-+*;=?@]|:\w|\d+[.)] |\[\w+\] ?\+|[^\s#]+( [^\s#]+){0,2}: [A-Z][a-z]+( [\w(]|\z)"
            + @"|[A-Z][a-z][\w -]+ {4,}\S"
            + @"|[^\s#]+( [^\s#]+){0,2}( {3,}| *\t\s*)(- |: )?\(?[A-Za-z][a-z]+,?( [A-Za-z(][\w'(),/-]*)+\.?\z)"
    )]
    private static partial Regex TableRow();

    [GeneratedRegex(
        @"\A(([-*] )?[A-Z][a-z]+[,:]?( [A-Za-z][a-z'-]*,?){2,}([ .:]|\z)|(See:? )?https?://\S+\z|[-=*]{3,}\z)"
    )]
    private static partial Regex Sentence();
}
